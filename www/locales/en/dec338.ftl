## The machine

machines-dec338-name = DEC 338
machines-dec338-year = 1967
machines-dec338-why = A small computer, a light pen, and paper six feet wide.
machines-dec338-picture = Two spaceships leave yellow-green trails round a star

## Which word drew this?

word-meanings-point = Light one dot, { $x } across and { $y } up.
word-meanings-vector = Draw a line that goes { $move }.
word-meanings-vector_continue = Draw a line that goes { $move }, and keep going to the edge.
word-meanings-short_vector = Draw a short line that goes { $move }.
word-meanings-increment = Take two little walks of up to three steps each.
word-meanings-character = Draw the character “{ $letter }”, from its shape in memory.
word-meanings-character_pair = Draw two characters from their shapes in memory. This one is “{ $letter }”.
word-meanings-graph_y = Step to the right, and light a dot at height { $value }.
word-meanings-graph_x = Step up, and light a dot { $value } across.

## Controls

cabinet-switches-zoom = Zoom
