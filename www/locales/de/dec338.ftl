# German. Model-translated, and not reviewed by a native speaker.

## The machine

machines-dec338-name = DEC 338
machines-dec338-year = 1967
machines-dec338-why = Ein kleiner Computer, ein Lichtgriffel und ein fast zwei Meter breites Blatt.
machines-dec338-picture = Zwei Raumschiffe ziehen gelbgrüne Spuren um einen Stern

## Which word drew this?

word-meanings-point = Lass einen Punkt leuchten, { $x } nach rechts und { $y } nach oben.
word-meanings-vector = Zeichne eine Linie: { $move }.
word-meanings-vector_continue = Zeichne eine Linie: { $move }. Und dann weiter bis zum Rand.
word-meanings-short_vector = Zeichne eine kurze Linie: { $move }.
word-meanings-increment = Geh zwei kleine Wege von je bis zu drei Schritten.
word-meanings-character = Zeichne das Zeichen „{ $letter }“ nach seiner Form im Speicher.
word-meanings-character_pair = Zeichne zwei Zeichen nach ihrer Form im Speicher. Dieses hier ist „{ $letter }“.
word-meanings-graph_y = Geh einen Schritt nach rechts und lass einen Punkt auf Höhe { $value } leuchten.
word-meanings-graph_x = Geh einen Schritt nach oben und lass einen Punkt { $value } weit rechts leuchten.

## Controls

cabinet-switches-zoom = Zoom
