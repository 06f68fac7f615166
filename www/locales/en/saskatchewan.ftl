## The machine

machines-saskatchewan-name = Saskatchewan colour display
machines-saskatchewan-year = Early 1970s
machines-saskatchewan-why = Built for maps in colour, and only ever run in black and white.
machines-saskatchewan-picture = A map of western Canada in bright colours

## Which word drew this?

word-meanings-spot = On line { $y }, light one { $colour } point, { $x } across.
word-meanings-run = On line { $y }, start { $colour } at { $x }, and keep it on until { $end }.

## Controls

cabinet-switches-monitor = Monitor
cabinet-switches-red = Red
cabinet-switches-green = Green
cabinet-switches-blue = Blue
cabinet-switches-core = Core

## The computer's console, as buttons 0 to 2

cabinet-console-halt = Halt
cabinet-console-clear = Clear
cabinet-console-continue = Continue
