## The hall

site-name = Afterglow
site-tagline = Five early computer displays, running again. Choose one, and play.
site-rooms-story = How to draw with light
site-rooms-storyWhy = Start here: a story that you can play with
site-rooms-compare = Side by side
site-rooms-compareWhy = Your own picture, on all five at once
site-demos = Everything on show
site-hall = All machines
site-title = { $demo } · { $machine } · Afterglow
site-shared = Shared program
site-unknown = Nothing in the museum has that address.
site-footer = Each machine is emulated from its own manual. Nothing that you do here leaves your browser.

## How it works

about-open = How it works

## An exhibit

exhibit-demos = Programs
exhibit-loading = Warming up the tube…
exhibit-showMe = Show me
exhibit-stopTour = My turn
exhibit-startAgain = Start again
exhibit-reallyStartAgain = Wipe my drawing?
exhibit-undo = Undo
exhibit-otherDrawing = My other drawing
exhibit-remedy = Load it with { $option }
exhibit-ownProgram = This is a visitor’s own program.
exhibit-pause = Pause
exhibit-resume = Run
exhibit-close = Close
exhibit-screen = Screen
exhibit-screens-main = Main
exhibit-screens-slave =
    { $number ->
        [1] Second screen
       *[other] Slave { $number }
    }
exhibit-screens-console = Console { $number }
exhibit-screens-terminal = Terminal { $number }
exhibit-glass = { $machine } screen
exhibit-penKeys = Arrow keys move the pen. Space puts it down and lifts it. Tab leaves.
exhibit-toolKeys = Arrow keys move the pointer. Space picks the place. Escape puts the tool away.
exhibit-typeKeys = Type here. Tab leaves.
exhibit-teletype = Teletype
exhibit-teletypeInput = Type at the Teletype
exhibit-notSaved = This browser is not keeping your drawing: its storage is full or blocked.
exhibit-whichMachine = Which machine is { $file } for?
exhibit-tools = Tools

## Its tools

tools-speed = Speed
tools-realTime = Real time
tools-slowed = { $times } × slower
tools-word = Which word?
tools-meter = Light meter
tools-tube = Tube
tools-fullScreen = Full screen
tools-save = Save a picture
tools-share = Share
tools-takeHome = Take it home
tools-inside = Look inside
tools-mute = Mute the bell
tools-brightness = Brightness
tools-contrast = Contrast
tools-focus = Focus
tools-phosphor = Phosphor
tools-phosphors-p7 = P7, with afterglow
tools-phosphors-p4 = P4, white
tools-phosphors-p31 = P31, green
tools-phosphors-p22 = P22, three colours
tools-vivid = Vivid light
tools-tubeTitle = Adjust the tube

## Slow motion

slow-button = Slow motion
slow-line = { $times } × slower: one second now takes { $span }.
slow-seconds =
    { $count ->
        [one] { $count } second
       *[other] { $count } seconds
    }
slow-fraction = 1/{ $count } of a second
slow-minutes = { $count } minutes
slow-hours = { $count } hours

## The light meter

meter-title = Light meter
meter-hint = Point at a line to see its light against time.
meter-flash = Flash
meter-afterglow = Afterglow
meter-none = This phosphor has no afterglow
meter-short = 0.1 s
meter-long = 4 s
meter-span = Time shown
meter-chart =
    The light at the chosen point against time: { $count ->
        [one] { $count } flash
       *[other] { $count } flashes
    }

## Which word drew this?

word-title = Which word drew this?
word-following = The beam is drawing this
word-resting = The beam is dark
word-rest = It has nothing to draw just now. What you see is the glass, still glowing.
word-skip = Skip the wait
word-hint = Point at anything on the screen.
word-address = Word at { $address }
word-fields-lit = lit
word-fields-keep = keep
word-fields-escape = last
word-fields-minus = −
word-fields-x = across
word-fields-y = up
word-fields-dx = across
word-fields-dy = up
word-fields-count = steps
word-fields-direction = way
word-fields-character = character
word-fields-unused = ·
word-fields-axis = axis
word-fields-value = value
word-fields-field = hide
word-fields-style = style
word-fields-dots = one bit for each dot
word-fields-colour = colour
word-fields-line_code = run on
word-fields-command = command
word-fields-size = size
word-fields-turn = turn
word-fields-set = set
word-fields-scale = scale
word-colours-0 = black
word-colours-1 = blue
word-colours-2 = green
word-colours-3 = cyan
word-colours-4 = red
word-colours-5 = magenta
word-colours-6 = yellow
word-colours-7 = white
word-ways-right = { $n } to the right
word-ways-left = { $n } to the left
word-ways-up = { $n } up
word-ways-down = { $n } down
word-ways-both = { $across } and { $upward }
word-ways-none = nowhere

## Controls

cabinet-functionBox = Function box
cabinet-button = Button { $number }
cabinet-reset = Reset
cabinet-resetBank = Reset bank { $number }
cabinet-interrupt = Interrupt
cabinet-resetHint = Puts out the lamps of these six buttons.
cabinet-interruptHint = Calls the computer away from what it is doing, if its program is listening.
cabinet-keyboard = Keyboard
cabinet-key = Key { $number }
cabinet-accept = Accept
cabinet-lightPen = LP
cabinet-instrument = Instrument
cabinet-knob = Knob
cabinet-monitor = Monitor
cabinet-positions-on = On
cabinet-positions-off = Off
cabinet-positions-colour = Colour
cabinet-positions-mono = Mono
cabinet-positions-in = In
cabinet-positions-out = Out
cabinet-positions-internal = Internal
cabinet-positions-external = External
cabinet-positions-1345a = 1345A
cabinet-positions-1349a = 1349A
cabinet-positions-1349d = 1349D

## Share

share-title = Share
share-link = Link
share-element = In your page, as an element
share-frame = In your page, as a frame
share-copy = Copy
share-copied = Copied
share-code = A QR code of the link
share-scan = Point your phone’s camera here.
share-tooLong = This link is too long for a QR code.
share-noSite = Paste this into any page that loads Afterglow.
share-drawing = Save the screen as SVG

## When something goes wrong

trouble-noGraphics = This browser offers neither WebGPU nor WebGL2, and Afterglow needs one of them to draw its tubes. Try turning on hardware acceleration, or another browser.
trouble-insecure = This page is not on a secure address, so the browser withholds WebGPU, and WebGL2 is not available either. Open it with https://, or on localhost.
trouble-wasmBlocked = WebAssembly is blocked here, and the machines need it. If this is your page, add wasm-unsafe-eval to script-src in its Content-Security-Policy.
trouble-incomplete = Part of Afterglow did not arrive whole. Reload the page; if that does not help, copy the site to its host again.
trouble-missing = The file { $file } is missing: its host answered { $status }.
trouble-unreachable = The file { $file } could not be fetched. Check the connection, and that its host allows this page to use it.
trouble-tooOld = This browser is too old to run the machines, so here is a still picture. They need Safari 16.4, Chrome 111 or Firefox 115, or anything later.
trouble-atOffset = at offset { $offset }
trouble-fromFile = Afterglow cannot run from a file on your disk. It needs a web server.
trouble-notReady = No program is running yet. Wait for `ready`.
trouble-crashed = The machine keeps failing with this program, and has been stopped.
trouble-lostReading = The graphics device was lost while a picture was being read.
trouble-noDemo = There is no demo “{ $demo }”.
trouble-demoNeedsSource = This demo’s program is in { $file }. Choose or drop both files together.
trouble-noCommand = There is no command “{ $command }”.
trouble-notWords = Word { $index } is { $value }, and must be a whole number from 0 to 65535.
trouble-notTime = advance() takes a number of milliseconds from 0 to 3,600,000.
trouble-tryAgain = Try again
