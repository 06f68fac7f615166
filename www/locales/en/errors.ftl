### What can be wrong with a program, a link or an option. Each phrase follows a file's name and a place, so it
### starts in lower case and has no full stop. Words between backticks are typed as they stand.

## Any file

error-verbatim = { $text }
error-file-too-large = the file is larger than the limit of { $megabytes } MB
error-either = { $first } or { $second }
error-which-machine = { $what } for { $machines }: name the machine
error-file-empty = the file is empty
error-not-text-or-tape = this is neither text nor a BIN or RIM paper tape
error-machine-left-out = this build leaves out { $id }
error-tape-without-pdp8 = this is a PDP-8 tape, and { $id } has no PDP-8
error-bare-words-could-be = bare words could be

## Machines, options and the bus

error-no-machine = there is no machine `{ $id }`; the machines are { $known }
error-no-option = { $machine } has no option `{ $key }`; it has { $known }
error-option-value = `{ $key }` cannot be `{ $value }`; it takes { $known }
error-not-a-time = `{ $text }` is not a time: write a number and its unit, such as 250us, 100ms or 1.5s
error-no-bus = this machine has its own computer, and no bus that a host could write to
error-write-too-wide = word { $index } is { $value }, which does not fit in { $bits } bits
error-write-too-many = { $given } words were given, and the machine holds { $room }
error-bus-busy = the bus has yet to take the words that were written before
error-nothing-to-read = only an HP 1349D with its cable in can be read

## Links

error-link-not-a-link = this is not a link to a program
error-link-newer = this link is in format { $format }, from a newer Afterglow; this one reads format { $known }
error-link-damaged = this link has been cut short or altered, so its program was not run; ask for it again
error-link-too-large = this link unpacks to more than the limit of { $megabytes } MB

## Paper tape

error-tape-no-leader = the tape has no leader (frames of 200) with a program after it
error-tape-no-words = the tape holds no words
error-tape-checksum = the checksum is { $punched }, but the tape adds up to { $sum }: it is damaged
error-tape-cut-short = the tape is cut short: it ends before its trailer
error-tape-odd-frame = frame { $frame } means nothing on a BIN or RIM tape
error-tape-half-word = frame { $frame } stands where half a word should: the tape is damaged or cut short

## Bare words

error-no-bare-words = { $id } takes PAL source or a paper tape, not bare words
error-word-not-octal = `{ $token }` is not an octal number
error-word-not-hexadecimal = `{ $token }` is not a hexadecimal number
error-word-too-wide = `{ $token }` does not fit in a word of { $bits } bits
error-too-many-words = { $id } holds only { $most } words
error-dump-address = `{ $address }` seems to be an address, but it does not follow from the row before: take the addresses out, or mend the gap
error-dump-odd-bytes = the bytes are odd in number, and each of the HP's words takes two
error-dump-byte-order = if these bytes are the HP's words, it cannot be told which byte of each comes first: write each word as four hexadecimal digits
error-file-no-words = the file holds no words

## PAL

error-source-no-words = the source makes no words
error-pal-too-many-words = the source makes more than the limit of { $most } words
error-pal-unclosed-bracket = this `<` has no `>`
error-pal-unexpected = `{ $character }` is not expected here
error-pal-page-full = the page is full: this literal or link needs { $address }, which line { $line } uses; start a new PAGE sooner
error-pal-no-field = there is no field { $field }: they run from 0 to 7
error-pal-fixmri = FIXMRI takes NAME=VALUE
error-pal-needs-symbol = { $name } takes a symbol
error-pal-font-alignment = VCFONT must start at a multiple of { $alignment }
error-pal-text = TEXT takes /its text/
error-pal-unclosed-text = this text has no closing `{ $delimiter }` on its line
error-pal-no-six-bit-code = `{ $character }` has no six-bit code
error-pal-condition = a `<` must follow the condition
error-undefined = `{ $name }` is undefined
error-pal-used-too-soon = `{ $name }` is used before its definition, which itself depends on a later one
error-pal-already-label = `{ $name }` is already the label of { $value }; only six characters count
error-pal-already-name = `{ $name }` is already the name of { $value }; only six characters count
error-pal-off-page = { $target } is on another page, and an indirect instruction cannot reach it by a link
error-pal-literals-full = the page is full of literals
error-pal-divides-by-zero = this divides by zero
error-pal-needs-character = an ASCII character must follow `"`
error-pal-literals-too-deep = literals are nested more than { $most } deep
error-pal-space-after-operator = write no space before this operator or after a sign: in PAL a space means OR
error-pal-value-missing = a value is missing here
error-pal-not-octal = `{ $digits }` is not an octal number; write DECIMAL before it
error-pal-unsettled = `{ $name }` never settles: its value depends on itself
error-pal-macro = macros (DEFINE) are not supported: write the macro out wherever it is used
error-pal-dubl = `{ $text }` is not a DUBL number: write a whole number from -8388608 to 8388607
error-pal-fltg = `{ $text }` is not a FLTG number: write one such as 1.5 or -2E-3, from 1E-616 to 1E616 in size
error-not-a-number = `{ $text }` is not a number

## Notices about a PDP-8 program that runs, but perhaps not as it should. Numbers of words, addresses and devices are octal.

notice-tape-sections = the tape has { $count } sections, and only the first was loaded; the option `sections=all` loads the rest
notice-tape-damaged-section = what looks like another section of the tape, at offset { $offset }, is damaged and was not loaded
notice-place = the instruction { $word } at { $address }
notice-place-line = the instruction { $word } at { $address } (line { $line })
notice-no-device = { $place } is for device { $device }, usually { $usual }, which is not fitted
notice-other-device = { $place } waits for device { $device }, usually { $usual }, which is not fitted: here that number is this display's own
notice-needs-mq = { $place } uses the MQ register of the extended arithmetic element, which the option `eae=on` fits; `cpu=8e` has that register too
notice-needs-eae = { $place } needs the extended arithmetic element, which the option `eae=on` fits
notice-needs-8e = { $place } is for a later processor, the PDP-8/E, which the option `cpu=8e` fits
notice-device-display = a point-plotting display
notice-device-power = the check on power and memory parity
notice-device-terminal = another terminal or a data line
notice-device-clock = a clock
notice-device-linc = the LINC half of a LINC-8 or PDP-12
notice-device-plotter = a plotter or a digital interface
notice-device-analogue = an analogue converter
notice-device-floating-point = a floating-point processor
notice-device-disk = a disk
notice-device-cards = a card reader
notice-device-printer = a line printer
notice-device-magnetic-tape = a magnetic tape or a cassette
notice-device-floppy = a floppy disk
notice-device-dectape = a DECtape
notice-device-special = a laboratory's own equipment

## The host language

error-endless-loop = this runs on and on: a loop that animates needs a `wait`
error-label-not-reached = `{ $name }` is used above itself, so it must be reached before the first `wait`
error-label-unsettled = where `{ $name }` falls depends on a label that comes later
error-end-of-statement = the end of the statement
error-quoted = `{ $text }`
error-unclosed-quote = this text has no closing quote
error-no-end = this `{ $word }` has no `end`
error-expected = expected { $wanted }, but found { $found }
error-a-name = a name
error-a-statement = a statement
error-array-length = the array's length, or `=` and its values
error-quoted-text = text in double quotes
error-no-array = no `array { $name }` comes before this
error-label-repeated = line { $line } has this label already
error-blocks-too-deep = blocks are nested more than { $most } deep
error-no-if = this `{ $word }` has no `if`
error-end-closes-nothing = this `end` closes nothing
error-array-size = an array needs an item, and arrays and variables together may hold { $most }
error-no-statement = there is no statement `{ $name }`, and no `def` of it above
error-number-count = `{ $name }` takes { $wanted } numbers, and has { $numbers }
error-number-count-range = `{ $name }` takes { $least } to { $most } numbers, and has { $numbers }
error-expression-too-deep = this is nested more than { $most } deep
error-no-function = there is no function `{ $name }`
error-expected-value = expected a value, but found { $found }
error-item-outside = item { $index } is outside an array of { $length }
error-calls-too-deep = calls are nested more than { $most } deep
error-memory-full = this word does not fit: the machine holds only { $room }
error-words-without-wait = more than { $most } words are written without a `wait`

## A number out of range, and what it was for

error-out-of-range = { $what } is { $value }, and must be from { $least } to { $most }
error-what-console = the console
error-what-band = the band
error-what-sum-of-the-consoles = the sum of the consoles
error-what-a-number = a number
error-what-identification = the identification
error-what-intensity = the intensity
error-what-consoles = the consoles
error-what-end = the end
error-what-a-coordinate = a coordinate
error-what-a-step = a step
error-what-multiplier = the multiplier
error-what-x = x
error-what-y = y
error-what-radius = the radius
error-what-sector = the sector
error-what-address = the address
error-what-byte = the byte
error-what-count = the count
error-what-pace = the pace
error-what-height = the height
error-what-line-type = the line type
error-what-speed = the speed
error-what-step = the step
error-what-code = the code
error-what-word = the word

## The HP 1349

error-hp1349-no-character = the 1349 has no character `{ $subject }`
error-hp1349-size = the sizes are 1, 1.5, 2 and 2.5, and the rotations 0, 90, 180 and 270

## The CDC 270

error-needs-fcp = `{ $subject }` is for the control program, and needs `fcp` before it
error-cdc270-multiplier = the multipliers are 1, 2, 4, 8, 16 and 32
error-cdc270-text-too-long = text may be 200 characters long
error-cdc270-no-character = the font has no character `{ $subject }`
error-group-size = a group takes from 1 to { $most } of the items before it
error-item-numbers = `{ $name }` cannot make an item of these numbers
error-drawing-too-large = the drawing has more than { $most } points and items
error-groups-too-deep = groups are nested more than { $most } deep
error-nothing-to-hide = there is no item to hide
error-empty-label = a label needs some text

## The CDC 270's channel, and applications

error-fcp-has-channel = the control program has the channel, so `{ $subject }` cannot be used
error-fields-overlap = two of the fields given to `{ $subject }` set the same bit
error-no-item = there is no item for `{ $name }` to work on
error-no-light-button = no light button has this legend
error-too-much-at-power-up = this is too much work for power-up: put a `wait` before it
error-legend-too-long = `{ $subject }` takes 40 characters at most
error-no-place-for-value = `{ $subject }` has a value, but its text has no `#` to show where
error-what-field = a field
error-what-limit = the limit in microseconds
error-what-fault = the fault
error-what-category = a category or reference
error-what-zoom = the zoom index
error-what-control = the number of the button or register

## Input scripts and demos

error-script-line-ends = expected { $wanted }, but the line ends
error-script-expected = expected { $wanted }, but found `{ $word }`
error-script-octal = an octal number up to { $largest }
error-script-none = no { $what }, as this machine has none
error-script-numbered = a { $what } from 0 to { $last }
error-script-screen = screen
error-script-button = button
error-script-knob = knob
error-script-extra = `{ $extra }` is more than `{ $verb }` takes
error-script-position = a position from 0 to 1
error-script-no-verb = `{ $verb }` is not a verb; the verbs are { $verbs }
error-script-glide-needs-pen = `glide` needs a `pen X Y` before it
error-script-duration = how long it takes, such as 500ms
error-script-glides-too-long = the script glides for more than half an hour in all
error-script-needs-quotes = expected text in double quotes
error-script-escape = the escapes are \r, \n, \t, \e, \", \\ and \000 to \177
error-script-not-ascii = the keyboard has only ASCII characters
error-expectation-order = the expectation at { $time } is out of order
error-demo-toml = { $detail }

## The Saskatchewan display

notice-beyond-core = the program has a word at { $address }, beyond the 8K of core that is fitted; the option `core=32k` makes room
