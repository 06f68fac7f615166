# German. Model-translated, and not reviewed by a native speaker.

## The machine

machines-cdc270-name = CDC Digigraphic 270
machines-cdc270-year = 1965
machines-cdc270-why = Ein Zeichenbrett aus Licht, einen halben Meter breit.
machines-cdc270-picture = Eine blassblaue technische Zeichnung auf einem runden Bildschirm

## Which word drew this?

word-meanings-step = Lenke den Strahl: { $move }. Dieses Byte liegt auf Band { $band } der Trommel, in Sektor { $sector }.
word-meanings-step_from_core = Lenke den Strahl: { $move }. Dieses Byte kam vom Computer, nicht von der Trommel.
word-meanings-dwell = Warte mit hellem Strahl, bis er aufgeholt hat.
word-meanings-bright_point = Mach einen besonders hellen Punkt.
word-meanings-reset = Spring über den Bildschirm. Der Strahl ist noch an und hinterlässt darum einen Streifen.
word-meanings-control_byte = Ändere eine Einstellung, während der Strahl an bleibt.
