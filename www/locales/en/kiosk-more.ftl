## A kiosk's address, and more mistakes in its settings

kiosk-address-bad = This kiosk’s address has a mistake. { $mistake }
kiosk-address-newer = It was made by a newer Afterglow.
kiosk-address-damaged = The address is cut short or damaged. Copy it again from the builder.
kiosk-address-large = The settings and their files come to more than 4 MB.
kiosk-address-notCarried = It names the file { $file }, but does not carry it.
kiosk-mistakes-pin = 4 to 12 digits
kiosk-mistakes-base64 = a file in base 64
kiosk-mistakes-anyList = a list in square brackets
kiosk-mistakes-number = a whole number from 0 to { $least }
kiosk-mistakes-mapping = a group with "key", or "pad" and "padButton", and with "exhibit" or "button"

## Setting up a kiosk from its address

setUp-title = Set up this kiosk
setUp-offer = Install it, and it starts full screen and runs without a network.
setUp-byMenu = To keep it on this device, choose Install or Add to Home Screen in the browser’s menu.
setUp-heartbeat = Let it report how it is to { $address } once a minute
setUp-camera = Let visitors use the camera
setUp-install = Install and start
setUp-start = Start

## The bar at the foot of a kiosk

access-bar = Help and languages
access-large = Larger text
access-low = Lower the controls
access-aloud = Read aloud
access-keypad-direct = Hold Enter to reach the other controls.
access-keypad-choosing = The arrows choose, and Enter presses.
access-keypad-entered = The arrows and Enter now work this. Hold Enter to leave it.
access-keypad-slider = The arrows move it, and Enter leaves it.

## The staff page

staff-pin = Staff PIN
staff-wrongPin = Wrong PIN
staff-locked = Wait a minute.
staff-title = Staff page
staff-restart = Restart
staff-health = This kiosk
staff-name = Name
staff-version = Version
staff-backend = Graphics
staff-frameRate = Frames a second
staff-screen = Screen
staff-offline = Offline copy
staff-voice = Voice
staff-yes = Yes
staff-no = No
staff-none = None
staff-use = Use
staff-day = Day
staff-visits = Visits
staff-minutes = Minutes
staff-saveCounts = Save every count as CSV
staff-faults = Recent faults
staff-restarted = A machine stopped, and was started again.
staff-graphicsLost = The graphics card was lost, and the picture was rebuilt.
staff-inputs = Test the inputs
staff-inputsHow = Touch the screen, and press every key and button.
staff-pointer = Touch, pen or mouse
staff-keys = Keys
staff-gamepad = Gamepad { $number }
staff-bell = Ring the bell
staff-camera = Try the camera
