# German. Model-translated, and not reviewed by a native speaker.

## The machine

machines-hp1349-name = HP 1349
machines-hp1349-year = 1980er
machines-hp1349-why = Scharfe Linien ohne Pixel, gebaut für Messgeräte.
machines-hp1349-picture = Ein grünes Spektrum mit scharfen Spitzen auf einem Gitter

## Which word drew this?

word-meanings-plot = Zeichne eine Linie bis zur Höhe { $y }, so weit nach rechts, wie das letzte X-Wort gesagt hat.
word-meanings-graph = Geh den nächsten Schritt auf der Kurve, bis zur Höhe { $y }.
word-meanings-stroke_letter = Zeichne das Zeichen „{ $letter }“, Strich für Strich.
word-meanings-stroke_symbol = Zeichne das Symbol Nummer { $code }, Strich für Strich.
word-meanings-rewritten = Das Messgerät hat hier gerade etwas anderes hingeschrieben.

## Controls

cabinet-switches-cable = Kabel
cabinet-switches-characters = Schrift
cabinet-switches-model = Modell
cabinet-switches-hum = Brummen
cabinet-switches-sync = Sync
cabinet-switches-memory = Speicher
