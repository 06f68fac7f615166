# Spanish. Model-translated, and not reviewed by a native speaker.

## The machine

machines-hp1349-name = HP 1349
machines-hp1349-year = Años 80
machines-hp1349-why = Líneas nítidas y sin píxeles, para ir dentro de instrumentos.
machines-hp1349-picture = Un espectro verde de picos afilados sobre una cuadrícula

## Which word drew this?

word-meanings-plot = Traza una línea hasta la altura { $y }, tan a la derecha como dijo la última palabra X.
word-meanings-graph = Da el siguiente paso de la gráfica, hasta la altura { $y }.
word-meanings-stroke_letter = Dibuja el carácter «{ $letter }», trazo a trazo.
word-meanings-stroke_symbol = Dibuja el símbolo número { $code }, trazo a trazo.
word-meanings-rewritten = El instrumento acaba de escribir otra cosa aquí.

## Controls

cabinet-switches-cable = Cable
cabinet-switches-characters = Letras
cabinet-switches-model = Modelo
cabinet-switches-hum = Zumbido
cabinet-switches-sync = Sync
cabinet-switches-memory = Memoria
