## The machine

machines-hp1349-name = HP 1349
machines-hp1349-year = 1980s
machines-hp1349-why = Sharp lines with no pixels, made to go inside instruments.
machines-hp1349-picture = A green spectrum of sharp peaks on a grid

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
