# Spanish. Model-translated, and not reviewed by a native speaker.

## The machine

machines-vt8e-name = DEC VT8-E
machines-vt8e-year = 1973
machines-vt8e-why = Un terminal que lee directamente la memoria del ordenador.
machines-vt8e-picture = Mayúsculas blancas en una pantalla de televisión oscura

## Which word drew this?

word-meanings-letter = Muestra el carácter «{ $letter }».
word-meanings-letter_blinking = Muestra el carácter «{ $letter }», parpadeando.
word-meanings-letter_bright = Muestra el carácter «{ $letter }», muy brillante.
word-meanings-letter_cursor = Muestra por turnos «{ $letter }» y su negativo, como cursor.
word-meanings-dots = Enciende { $count } de los doce puntos siguientes de la línea { $y }.
word-meanings-black_level = Ninguna palabra dibujó esto. El brillo está tan alto que hasta el negro luce.

## Controls

cabinet-switches-sense = Sense
cabinet-switches-columns = Columnas
cabinet-switches-mains = Red
cabinet-switches-keyboard = ASCII

## Its keyboard

cabinet-keys-escape = ESC
cabinet-keys-tab = TAB
cabinet-keys-control = CTRL
cabinet-keys-shift = SHIFT
cabinet-keys-rubout = RUB OUT
cabinet-keys-return = RETURN
cabinet-keys-lineFeed = LF
cabinet-keys-space = Espacio
cabinet-keys-home = HOME
cabinet-keys-lock = LOCK
cabinet-keys-eraseLine = EOL
cabinet-keys-eraseScreen = EOS
cabinet-keys-left = Izquierda
cabinet-keys-right = Derecha
cabinet-keys-up = Arriba
cabinet-keys-down = Abajo
