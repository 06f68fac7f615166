## The machine

machines-saskatchewan-name = Saskatchewan colour display
machines-saskatchewan-year = Early 1970s
machines-saskatchewan-why = Built for maps in colour, and only ever run in black and white.
machines-saskatchewan-picture = A map of western Canada in bright colours
machines-saskatchewan-how = The beam sweeps the screen like a television’s, but from the bottom up. There was too little memory to give every point a colour, so each line gets sixteen words that say where its colours start and stop. A line that needs more than sixteen has to do without. Lettering needs many, and the thesis concludes that a display like this is of little value for maps.
machines-saskatchewan-figures-0 = 300 by 300 points in the thesis, and room for 294 by 432
machines-saskatchewan-figures-1 = Six colours
machines-saskatchewan-figures-2 = 60 interlaced fields a second
machines-saskatchewan-figures-3 = Nearly a third of the computer’s time
machines-saskatchewan-sources-0 = A thesis of the University of Saskatchewan. We did not find its author, title or year
machines-saskatchewan-sources-1 = Natural Earth, for the map
machines-saskatchewan-assumed = The colour monitor, which the thesis never had, is ours. So are which bit drives which colour, the way the table is read, the extra memory that most of our programs run in, the tube’s size and phosphors, and the look of the cabinet. The date is inferred from the computer.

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
