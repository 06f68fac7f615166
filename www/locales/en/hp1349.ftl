## The machine

machines-hp1349-name = HP 1349
machines-hp1349-year = 1980s
machines-hp1349-why = Sharp lines with no pixels, made to go inside instruments.
machines-hp1349-picture = A green spectrum of sharp peaks on a grid
machines-hp1349-how = An instrument sends the display a list of lines and letters. The display keeps the list and redraws it sixty times a second, steering the beam smoothly along each line. A slower beam leaves more light. If the list is too long to finish in time, the whole picture dims.
machines-hp1349-figures-0 = 2,048 × 2,048 points
machines-hp1349-figures-1 = 8,192 sixteen-bit words
machines-hp1349-figures-2 = A beam speed of up to 6.9 km a second
machines-hp1349-figures-3 = Four sizes and four directions of lettering
machines-hp1349-sources-0 = 1349A/D operating manual, section III, Hewlett-Packard
machines-hp1349-sources-1 = Word streams from the firmware of HP’s 1345A and 1347A
machines-hp1349-assumed = The manual’s pages that we have bear no date. The P31 phosphor, the picture’s size, the strength of the hum and the lengths of dashes are assumed. The lettering, the test pattern and the instrument round it are ours.

## Which word drew this?

word-meanings-plot = Draw a line to height { $y }, as far across as the last X word said.
word-meanings-graph = Take the next step along the graph, to height { $y }.
word-meanings-stroke_letter = Draw the character “{ $letter }”, stroke by stroke.
word-meanings-stroke_symbol = Draw symbol number { $code }, stroke by stroke.
word-meanings-rewritten = The instrument has just written something else here.

## Controls

cabinet-switches-cable = Cable
cabinet-switches-characters = Letters
cabinet-switches-model = Model
cabinet-switches-hum = Hum
cabinet-switches-sync = Sync
cabinet-switches-memory = Memory
