## Round the drawing

xRay-close = Close how it works
xRay-paces-real = Real time
xRay-paces-slow = Slow motion
xRay-paces-slowest = Word by word
xRay-codes-8 = Write the numbers in octal, as its manual does
xRay-codes-16 = Write the words in hexadecimal, as its manual does
xRay-drawing = A live drawing of the parts of the { $machine }: { $parts }.
xRay-rates = It reads { $words } words to draw this picture, and does that { $hertz } times a second. Slow it down to follow one.
xRay-noRefresh = No picture is being redrawn just now.
xRay-says = This word says: { $meaning }
xRay-resting = The beam is dark, with nothing to draw just now.
xRay-journey = A word is a row of bits, each on or off. A real one reaches the glass in millionths of a second, so we pick one out and stretch its journey. Everything else moves in step with the machine.

## In the drawing. There is room for about sixteen letters in a line, and a new line here is a new line there.

xRay-columns = each column is a word
xRay-address = word { $address }
xRay-turns = { $count } turns a second
xRay-sector = sector { $sector } is under the heads
xRay-refills = filled { $count } times a second
xRay-depth =
    { $depth ->
        [0] empty
       *[other] { $depth } deep
    }
xRay-filling = filling
xRay-showing = showing
xRay-row = one row of up to { $count } letters
xRay-twoLines = two lines of dots in each
xRay-used = this line uses { $used } of its { $room } words
xRay-lends =
    lends the display
    { $percent }% of its time
xRay-onlyChanges =
    needed only to
    change the picture
xRay-sendsAll =
    sends these words
    itself, every time
xRay-aSecond = a second
xRay-wordsASecond = words a second
xRay-across = across
xRay-up = up
xRay-places = { $count } steps
xRay-glyph =
    turns it
    into dots
xRay-waitsFor = waits for point { $x }
xRay-counts = counts { $points } points
xRay-lit = lit { $percent }% of the time
xRay-tryIt = try it
xRay-unused = not in use
xRay-watching = watching
xRay-flash = a flash!
xRay-touched = touched!

## The parts' names

xRay-names-drum = Drum
xRay-names-displayFile = List in memory
xRay-names-vectorMemory = List in memory
xRay-names-pictureStore = Lines in memory
xRay-names-text = Text in memory
xRay-names-dots = Dots in memory
xRay-names-noMemory = No memory
xRay-names-cdc3200 = Computer
xRay-names-pdp8 = Computer
xRay-names-pdp8e = Computer
xRay-names-instrument = Instrument
xRay-names-word = Word in hand
xRay-names-byte = Word in hand
xRay-names-pushDown = Push-down list
xRay-names-lineBuffer = Line buffer
xRay-names-dotBuffers = Line buffers
xRay-names-inputBuffer = Line buffers
xRay-names-accumulators = Steering
xRay-names-counters = Steering
xRay-names-processor = Steering
xRay-names-sweep = Sweep
xRay-names-rom = Letter chip
xRay-names-writeGenerator = Point counter
xRay-names-tube = Tube
xRay-names-monitor = Tube
xRay-names-pen = Light pen
xRay-names-table = Table
xRay-names-keyboard = Keyboard
xRay-names-knobs = Controls

## What each part does

xRay-jobs-drum = The picture is written round a magnetic drum, in six bands. Each band has its own heads, and the lit one is playing to this screen. Bright marks show where something is written.
xRay-jobs-displayFile = The display file is a list of points and lines, kept in the computer’s own core memory. You see 32 of its words, with a bright dot for each bit that is on.
xRay-jobs-vectorMemory = The vector memory holds the list of lines and letters. You see 32 of its words, with a bright dot for each bit that is on.
xRay-jobs-pictureStore = The computer’s core memory holds sixteen words for every line of the screen. You see two lines’ worth, with a bright dot for each bit that is on.
xRay-jobs-text = Each letter on the screen is one word in the computer’s core memory. You see 32 of them, with a bright dot for each bit that is on.
xRay-jobs-dots = Each dot on the screen is one bit in the computer’s core memory. You see 32 words of twelve bits, which make two lines.
xRay-jobs-noMemory = The 1349A cannot keep a list. If the instrument is too busy to send it again, the picture fades.
xRay-jobs-cdc3200 = A CDC 3200 writes the picture on the drum, and is then free for other work. It can also send words straight to the screen, for something that moves.
xRay-jobs-pdp8 = A PDP-8 runs the program that writes the list. It has to wait a moment whenever the display takes a word from its memory.
xRay-jobs-pdp8e = A PDP-8/E runs the program that writes the picture. It has to wait a moment whenever the display takes a word from its memory.
xRay-jobs-instrument = The instrument that the display is built into works out the picture, and sends it as words.
xRay-jobs-word = The display takes one word at a time. Each group of its bits has its own meaning.
xRay-jobs-byte = The controller takes each word as it passes the heads, blank or not. The manual calls these twelve bits a byte.
xRay-jobs-pushDown = When the list jumps off to draw a shape that it uses often, the way back goes on top of this pile, and comes off when the shape is done. The pile is kept in core memory too.
xRay-jobs-lineBuffer = It fills with a row of text, and holds it while the beam makes the seven passes that a row of letters needs.
xRay-jobs-dotBuffers = One fills from memory while the beam shows the other. Then they change places.
xRay-jobs-inputBuffer = Memory is too slow to keep up with the beam. So one buffer fills with the next line while the beam shows the other, and then they change places.
xRay-jobs-accumulators = Two numbers, the X and Y accumulators, say where the beam should be. Each word adds a little to them, and coils round the tube’s neck bend the beam to match.
xRay-jobs-counters = Two numbers, the X and Y registers, say where the beam is. They count along a line dot by dot, and magnets round the tube’s neck bend the beam to match.
xRay-jobs-processor = The vector processor takes the place that a word names, and sends the beam gliding there in a straight line.
xRay-jobs-sweep = It pulls the beam across the screen, line after line, whatever the picture is. The words only switch the beam on and off.
xRay-jobs-rom = A read-only memory holds each letter’s shape, five dots by seven. It gives out one line of the shape on each pass of the beam.
xRay-jobs-writeGenerator = The write generator counts the points as the beam goes by. When the count matches the word’s number, it turns on the word’s colour.
xRay-jobs-tube = A gun at the back fires a beam of electrons. The beam is bent as it leaves the neck, and the glass glows where it lands.
xRay-jobs-monitor = It is a television’s tube. A gun at the back fires a beam of electrons, and the glass glows where it lands.
xRay-jobs-pen = It gives out no light. It sees a flash as the beam passes under it, and the moment of that flash tells the computer what you touched.
xRay-jobs-table = A digitizing table tells the computer where its stylus is. Here, the glass stands in for it.
xRay-jobs-keyboard = A key goes to the computer, and not to the screen. The program decides what to put in memory.
xRay-jobs-knobs = The knobs and keys belong to the instrument, which answers by sending new words.
