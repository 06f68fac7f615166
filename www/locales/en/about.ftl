## Under the x-ray

about-figures = In figures
about-sources = Sources
about-assumed = What we assumed
about-notices = Licences
about-programs = The programs on show are our own.

## CDC Digigraphic 270

machines-cdc270-how = A magnetic drum turns thirty times a second. Each number that passes under its heads nudges the beam a little further, so one turn draws the whole picture. The computer is needed only to change it. When the light pen sees the beam go by, the next numbers on the drum say what it saw.
machines-cdc270-figures-0 = A 20-inch round picture, 4,095 points across
machines-cdc270-figures-1 = 600,000 steps a second
machines-cdc270-figures-2 = 120,000 twelve-bit bytes on the drum
machines-cdc270-figures-3 = P7 phosphor: a blue flash and a yellow afterglow
machines-cdc270-sources-0 = Digigraphic System 270 System Information Manual, Control Data Corporation, 1965
machines-cdc270-assumed = The CDC 3200 computer is not emulated, and its drafting program is re-created from the manual’s description. The key legends, how far the pen sees, and the look of the cabinet are ours.

## DEC 338

machines-dec338-how = The display is a second processor. It borrows one memory cycle in four from a PDP-8, reads a list of points and lines, and draws them dot by dot. Then it starts again, before the glow can fade. If the light pen sees a dot, the display stops there, so that the computer can ask where it was.
machines-dec338-figures-0 = 1,024 × 1,024 points in 9⅜ inches
machines-dec338-figures-1 = A drawing up to 75 inches square
machines-dec338-figures-2 = About 900,000 dots a second
machines-dec338-figures-3 = Eight intensities and four scales
machines-dec338-sources-0 = Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967
machines-dec338-assumed = The P7 phosphor is assumed, from DEC’s earlier displays. The font, the steps of brightness, how far the pen sees, and the look of the cabinet are ours.

## Saskatchewan colour display

machines-saskatchewan-how = The beam sweeps the screen like a television’s, but from the bottom up. There was too little memory to give every point a colour, so each line gets sixteen words that say where its colours start and stop. A line that needs more than sixteen has to do without. Lettering needs many, and the thesis concludes that a display like this is of little value for maps.
machines-saskatchewan-figures-0 = 300 by 300 points in the thesis, and room for 294 by 432
machines-saskatchewan-figures-1 = Six colours
machines-saskatchewan-figures-2 = 60 interlaced fields a second
machines-saskatchewan-figures-3 = Nearly a third of the computer’s time
machines-saskatchewan-sources-0 = A thesis of the University of Saskatchewan. We did not find its author, title or year
machines-saskatchewan-sources-1 = Natural Earth, for the map
machines-saskatchewan-assumed = The colour monitor, which the thesis never had, is ours. So are which bit drives which colour, the way the table is read, the extra memory that most of our programs run in, the tube’s size and phosphors, and the look of the cabinet. The date is inferred from the computer.

## DEC VT8-E

machines-vt8e-how = The beam sweeps 200 lines, sixty times a second. Just before each row of text, the terminal takes its characters from the computer’s own memory, and a small read-only chip turns each into five dots by seven. Nothing is ever sent to the screen: change a word in memory, and the picture has changed.
machines-vt8e-figures-0 = 20 rows of 32 or 64 characters
machines-vt8e-figures-1 = Or 189 × 200 dots
machines-vt8e-figures-2 = 64 characters, all capitals
machines-vt8e-figures-3 = Up to four terminals on one computer
machines-vt8e-sources-0 = The VT8-E chapter of Digital Equipment Corporation’s maintenance manual, 1973
machines-vt8e-sources-1 = MAINDEC-08-DHVTA and DHVTB, DEC’s diagnostic programs
machines-vt8e-assumed = The spot size, the range of the knobs, where the keys lie and the look of the cabinet are ours.

## HP 1349

machines-hp1349-how = An instrument sends the display a list of lines and letters. The display keeps the list and redraws it sixty times a second, steering the beam smoothly along each line. A slower beam leaves more light. If the list is too long to finish in time, the whole picture dims.
machines-hp1349-figures-0 = 2,048 × 2,048 points
machines-hp1349-figures-1 = 8,192 sixteen-bit words
machines-hp1349-figures-2 = A beam speed of up to 6.9 km a second
machines-hp1349-figures-3 = Four sizes and four directions of lettering
machines-hp1349-sources-0 = 1349A/D operating manual, section III, Hewlett-Packard
machines-hp1349-sources-1 = Word streams from the firmware of HP’s 1345A and 1347A
machines-hp1349-assumed = The manual’s pages that we have bear no date. The P31 phosphor, the picture’s size, the strength of the hum and the lengths of dashes are assumed. The lettering, the test pattern and the instrument round it are ours.
