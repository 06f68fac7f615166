## The kiosk builder

builder-welcome = Choose what your kiosk shows, and watch it in the preview. Then take it away as one address or one download.
builder-dropSettings = Open a kiosk.json from before
builder-pasteAddress = Or paste a kiosk’s address
builder-opened = The settings are open.
builder-openedWithCare = The settings are open. They turn on a heartbeat or the camera: see that you want that, under “Running it”.
builder-preview = Preview
builder-upright = Upright screen
builder-all = Tick all
builder-none = Tick none
builder-noExhibits = Tick at least one program.
builder-dropProgram = Drop or choose a drawing or a program of your own
builder-pasteLink = Or paste a link from Share
builder-order = Their order
builder-earlier = Move { $title } earlier
builder-later = Move { $title } later
builder-remove = Remove { $title }
builder-machine = Machine
builder-own-title = Title
builder-own-invitation = Invitation
builder-own-placard = Placard
builder-own-description = The picture in words
builder-dropLogo = Drop or choose your logo
builder-notPicture = { $file } is not a picture that the browser can show.
builder-largeFile = { $file } is larger than 2 MB.
builder-missingFile = { $file } is not on this site. Drop it under “Programs” to put it in the address and the download.
builder-name = This kiosk’s name
builder-languages = Languages
builder-firstLanguage = Each visitor starts in
builder-ownLanguage = Code of a language that you have added
builder-missingLanguage = This site has no file locales/{ $code }.ftl.
builder-wording = Your own words
builder-wordingHow = Search for a phrase, or point at it in the preview. Keep any word in curly brackets: a value goes there.
builder-wordingIn = Words in
builder-search = Search the phrases
builder-point = Point at a phrase
builder-pointNow = Now press the phrase in the preview
builder-noPhrase = No phrase reads like that. Your own programs’ words are under “Their order”.
builder-everyPhrase = List every phrase
builder-more = Show more
builder-ourWords = Go back to the first wording
builder-controls = Keys and buttons
builder-addControl = Map a key or a gamepad button
builder-pressNow = Press it now
builder-key = Key { $key }
builder-padButton = Gamepad { $pad }, button { $button }
builder-goTo = Go to { $title }
builder-anyMachine = Button { $button } of any machine
builder-running = Running it
builder-accessibility = Offer larger text, lowered controls, reading aloud and the keypad
builder-staffPin = Staff PIN, of 4 to 12 digits
builder-heartbeat = Address for a heartbeat
builder-staffHow = With a PIN, holding the top right corner for three seconds opens the staff page. Leave either box empty to do without.
builder-finish = Take it to the kiosk
builder-byAddress = One address
builder-byAddressHow = Open it once on the tablet or PC, and install it. From then on it needs no network.
builder-address = The kiosk’s address
builder-openHere = Open it on this computer
builder-noCode = The address is too long for a QR code. Send it by email, or use a smaller logo.
builder-noAddress = Your files are too large for an address. Use the download.
builder-byZip = One download
builder-byZipHow = For a computer that never sees a network. Unzip it there, and open the start file for Linux, Windows or macOS.
builder-download = Download the zip
builder-zipFailed = { $file } could not be fetched whole from this site. Check the network, and try again.
builder-labels = Wall labels
builder-showLabels = Make the labels
builder-print = Print
builder-noCodes = For QR codes, give the public address of your copy.
builder-readMe =
    Unzip the whole folder on the kiosk’s computer, and open the start file for that computer.
    Windows: double-click start-windows.bat. It needs Chrome or Edge.
    Linux: right-click start-linux.sh, and run it as a program. It needs Chromium, Chrome, Edge or Firefox, and Python 3 or Node.js.
    macOS: right-click start-macos.command, and choose Open. It needs the same as Linux.
    To stop the kiosk, close its window with Alt+F4 or Command+Q, and close it again as soon as it comes back.
    To change it, open site/kiosk.json in the builder, save it, and put the new file in its place.
