#!/bin/sh
# For Linux and macOS: serves the site to this computer only, and keeps a browser open on it.

port=${AFTERGLOW_PORT:-8338}
profile="$HOME/afterglow-kiosk-profile"
# A browser that is closed within this many seconds of opening stays closed.
stop_seconds=20

cd "$(dirname "$0")/.." || exit 1
rm -f PROBLEM.txt

has() {
  command -v "$1" >/dev/null 2>&1
}

# There may be no terminal to read it in.
fail() {
  echo "$1" >&2
  echo "$1" >PROBLEM.txt
  if has zenity; then
    zenity --error --text="$1"
  elif has xdg-open; then
    xdg-open PROBLEM.txt
  fi
  exit 1
}

find_browser() {
  for name in "$AFTERGLOW_BROWSER" chromium chromium-browser google-chrome microsoft-edge \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge" \
    firefox firefox-esr /Applications/Firefox.app/Contents/MacOS/firefox; do
    if [ -n "$name" ] && has "$name"; then
      echo "$name"
      return
    fi
  done
}

open_browser() {
  address="http://localhost:$port/index.html?kiosk=kiosk.json"
  mkdir -p "$profile"
  case $browser in
    *firefox*) exec "$browser" --kiosk --no-remote --profile "$profile" "$address" ;;
    *) exec "$browser" --kiosk --no-first-run --noerrdialogs --hide-crash-restore-bubble --disable-pinch \
      --password-store=basic --user-data-dir="$profile" "$address" ;;
  esac
}

[ -f site/index.html ] || fail "The folder 'site' is missing. Unzip the whole download, and start the kiosk from there."
browser=$(find_browser)
[ -n "$browser" ] || fail "The kiosk needs a browser. Install Chromium, Chrome, Edge or Firefox, and start it again."

if has node && node -e 'process.exit(Number(parseInt(process.versions.node) < 20))'; then
  node site/serve.js --port "$port" &
elif has python3 && python3 -c 'from http.server import ThreadingHTTPServer'; then
  python3 parts/serve.py "$port" &
else
  fail "The kiosk needs Python 3.7 or Node.js 20, or later, to serve its pages. Install either, and start it again."
fi
server=$!
window=
trap 'kill $server $window 2>/dev/null' EXIT
trap 'exit' HUP INT TERM

sleep 2
kill -0 "$server" 2>/dev/null || fail "The kiosk cannot use port $port. It may be running already."

while true; do
  opened=$(date +%s)
  open_browser &
  window=$!
  wait "$window"
  status=$?
  window=
  # After a crash it is always opened again.
  if [ "$status" -eq 0 ] && [ $(($(date +%s) - opened)) -lt "$stop_seconds" ]; then
    exit 0
  fi
  sleep 2
done
