## Look inside

workbench-title = Look inside
workbench-tabs-source = Source
workbench-tabs-machine = Machine
workbench-tabs-files = Files
workbench-tabs-picture = Picture
workbench-editor = The program’s source
workbench-editorKeys = Click a line number, or press F9, for a breakpoint. Tab leaves the editor.
workbench-running = Running.
workbench-stillRunning = The last good program is still running. { $mistake }
workbench-starter = Ten-line starter
workbench-original = Back to the original
workbench-examples = From the manual
workbench-example = { $title } (section { $section })
workbench-drafts = Drafts
workbench-draft = { $name }, { $time }
workbench-discard = Discard { $name }
workbench-mistake = Line { $line }: { $cause }
workbench-ago = −{ $seconds } s
workbench-leftOut = Left out: { $what }.
workbench-restored = Your draft is back.
workbench-notSaved = Your draft is not being kept: this browser’s storage is full or blocked. Save the source as a file.
workbench-breakpoint = Breakpoint at { $address }
workbench-computer = Computer
workbench-display = Display
workbench-refresh = { $hertz } refreshes a second
workbench-stolen = { $percent } % of cycles stolen
workbench-step = Step one
workbench-steps-instruction = Instruction
workbench-steps-word = Display word
workbench-steps-refresh = Refresh
workbench-rewind = Rewind
workbench-switchRegister = Switch register
workbench-switchBit = Switch { $bit }
workbench-startAt = Start at
workbench-panel-start = START
workbench-panel-stop = STOP
workbench-panel-continue = CONTINUE
workbench-options = Options
workbench-memory = Memory
workbench-follow-computer = At the computer
workbench-follow-display = At the display
workbench-goTo = Address
workbench-open = Open a file…
workbench-openHint = Or drop one on the exhibit: PAL, a BIN or RIM tape, HP or CDC source, a word list, a demo, SVG or HP-GL.
workbench-saveSource = Save the source
workbench-saveTape = Save a BIN tape
workbench-saveWords = Save the words
workbench-saveSvg = Save the picture as SVG
workbench-pictureHint = One picture, five machines. Open an SVG or HP-GL file, type a word, or scribble.
workbench-typeWord = Type a word
workbench-scribble = Scribble here
workbench-clearScribble = Clear
workbench-converting = Converting…
workbench-wordsUsed =
    { $words ->
        [one] { $words } word
       *[other] { $words } words
    }, { $hertz } Hz
workbench-nothingLost = Nothing left out.
workbench-skipped = Skipped: { $what }
workbench-use = Run it
workbench-preview = The picture on the { $machine }
