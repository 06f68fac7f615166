## The machine

machines-dec338-name = DEC 338
machines-dec338-year = 1967
machines-dec338-why = A small computer, a light pen, and paper six feet wide.
machines-dec338-picture = Two spaceships leave yellow-green trails round a star
machines-dec338-how = The display is a second processor. It borrows one memory cycle in four from a PDP-8, reads a list of points and lines, and draws them dot by dot. Then it starts again, before the glow can fade. If the light pen sees a dot, the display stops there, so that the computer can ask where it was.
machines-dec338-figures-0 = 1,024 × 1,024 points in 9⅜ inches
machines-dec338-figures-1 = A drawing up to 75 inches square
machines-dec338-figures-2 = About 900,000 dots a second
machines-dec338-figures-3 = Eight intensities and four scales
machines-dec338-sources-0 = Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967
machines-dec338-assumed = The P7 phosphor is assumed, from DEC’s earlier displays. The font, the steps of brightness, how far the pen sees, and the look of the cabinet are ours.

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
