# For Windows: serves the site to this computer only, and keeps a browser open on it.

$port = if ($env:AFTERGLOW_PORT) { $env:AFTERGLOW_PORT } else { 8338 }
$site = [IO.Path]::GetFullPath((Join-Path $PSScriptRoot '../site/'))
$profileFolder = Join-Path $HOME 'afterglow-kiosk-profile'
# A browser that is closed within this many seconds of opening stays closed.
$stopSeconds = 20
$types = @{
  '.html' = 'text/html; charset=utf-8'
  '.js' = 'text/javascript'
  '.css' = 'text/css'
  '.json' = 'application/json'
  '.wasm' = 'application/wasm'
  '.svg' = 'image/svg+xml'
  '.png' = 'image/png'
  '.jpg' = 'image/jpeg'
  '.webp' = 'image/webp'
}

function Stop-Kiosk($reason) {
  Write-Host $reason
  exit 1
}

function Find-Browser {
  if ($env:AFTERGLOW_BROWSER) { return $env:AFTERGLOW_BROWSER }
  foreach ($program in 'Google\Chrome\Application\chrome.exe', 'Microsoft\Edge\Application\msedge.exe') {
    foreach ($folder in $env:ProgramFiles, ${env:ProgramFiles(x86)}, $env:LOCALAPPDATA) {
      if ($folder -and (Test-Path "$folder\$program")) { return "$folder\$program" }
    }
  }
}

function Open-Browser {
  $address = "http://localhost:$port/index.html?kiosk=kiosk.json"
  # Edge's own kiosk mode is private, and would throw the counts of visits away.
  $mode = if ($browser -like '*msedge*') { "--start-fullscreen --app=$address" } else { "--kiosk $address" }
  $switches = '--no-first-run --noerrdialogs --hide-crash-restore-bubble --disable-pinch'
  Start-Process $browser -PassThru -ArgumentList "$switches --user-data-dir=`"$profileFolder`" $mode"
}

function Send-File($context) {
  $response = $context.Response
  try {
    $path = [Uri]::UnescapeDataString($context.Request.Url.AbsolutePath) -replace '/$', '/index.html'
    $file = [IO.Path]::GetFullPath($site + $path.TrimStart('/'))
    if ($context.Request.IsLocal -and $file.StartsWith($site) -and [IO.File]::Exists($file)) {
      $bytes = [IO.File]::ReadAllBytes($file)
      $type = $types[[IO.Path]::GetExtension($file)]
      $response.ContentType = if ($type) { $type } else { 'application/octet-stream' }
      $response.AddHeader('Cache-Control', 'no-store')
      $response.ContentLength64 = $bytes.Length
      $response.OutputStream.Write($bytes, 0, $bytes.Length)
    } else {
      $response.StatusCode = 404
    }
    $response.Close()
  } catch {
    $response.Abort()
  }
}

if (-not [IO.File]::Exists($site + 'index.html')) {
  Stop-Kiosk "The folder 'site' is missing. Unzip the whole download, and start the kiosk from there."
}
$browser = Find-Browser
if (-not $browser) { Stop-Kiosk 'The kiosk needs a browser. Install Chrome or Edge, and start it again.' }

$listener = New-Object Net.HttpListener
$listener.Prefixes.Add("http://localhost:$port/")
try { $listener.Start() } catch { Stop-Kiosk "The kiosk cannot use port $port. It may be running already." }

$request = $listener.GetContextAsync()
do {
  $age = [Diagnostics.Stopwatch]::StartNew()
  $window = Open-Browser
  while ($window -and -not $window.HasExited) {
    if (-not $request.Wait(500)) { continue }
    Send-File $request.Result
    $request = $listener.GetContextAsync()
  }
} while ($age.Elapsed.TotalSeconds -ge $stopSeconds)
$listener.Close()
