## The kiosk

kiosk-touch = Touch the screen to play
kiosk-warning = Still there? This will be cleared in { $seconds } s.
kiosk-stay = I’m still here
kiosk-logo = The museum’s logo
kiosk-badSettings = The kiosk’s settings, { $file }, have a mistake. { $mistake }
kiosk-mistakes-json = It is not JSON: { $cause }
kiosk-mistakes-unknown = “{ $key }” is not a setting. The settings there are: { $known }.
kiosk-mistakes-type = “{ $key }” must be { $wanted }.
kiosk-mistakes-text = text in double quotes
kiosk-mistakes-flag = true or false
kiosk-mistakes-seconds = a number of seconds from { $least } to 86400
kiosk-mistakes-list = a list in square brackets, with at least one entry
kiosk-mistakes-group = a group in curly brackets
kiosk-mistakes-address = a web address that starts with https:// or http://
kiosk-mistakes-demo = one of the demos, such as "dec338/sketchpad"
kiosk-mistakes-machine = one of the machines, such as "dec338"
kiosk-mistakes-entry = a demo’s name, or a group with exactly one of "demo", "src" and "link"
kiosk-mistakes-format = 1, the only format that this Afterglow knows
kiosk-mistakes-wholeFile = the whole file
kiosk-mistakes-language = a language code, such as "en" or "pt-BR"
kiosk-mistakes-sameSite = a file on this same site

## Its settings form

builder-title = Kiosk settings
builder-playlist = Programs
builder-times = Times, in seconds
builder-idleSeconds = Left alone before the warning
builder-warningSeconds = Length of the warning
builder-tourSeconds = Longest turn for each program
builder-museum = Your museum
builder-publicAddress = Public address of your copy, for the QR code
builder-logo = Logo file
builder-sound = Sound
builder-workbench = Offer “Look inside”
builder-camera = Offer the camera in “Side by side”
builder-file = The file. You can edit it here, to add your own programs and wording.
builder-good = These settings are good.
builder-save = Save kiosk.json
