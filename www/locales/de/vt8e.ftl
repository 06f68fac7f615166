# German. Model-translated, and not reviewed by a native speaker.

## The machine

machines-vt8e-name = DEC VT8-E
machines-vt8e-year = 1973
machines-vt8e-why = Ein Terminal, das direkt aus dem Speicher des Computers liest.
machines-vt8e-picture = Weiße Großbuchstaben auf einem dunklen Fernsehschirm

## Which word drew this?

word-meanings-letter = Zeige das Zeichen „{ $letter }“.
word-meanings-letter_blinking = Zeige das Zeichen „{ $letter }“, blinkend.
word-meanings-letter_bright = Zeige das Zeichen „{ $letter }“, besonders hell.
word-meanings-letter_cursor = Zeige abwechselnd „{ $letter }“ und sein Negativ, als Cursor.
word-meanings-dots = Lass { $count } der nächsten zwölf Punkte in Zeile { $y } leuchten.
word-meanings-black_level = Das hat kein Wort gezeichnet. Die Helligkeit ist so weit aufgedreht, dass sogar Schwarz leuchtet.

## Controls

cabinet-switches-sense = Sense
cabinet-switches-columns = Spalten
cabinet-switches-mains = Netz
cabinet-switches-keyboard = ASCII

## Its keyboard

cabinet-keys-escape = ESC
cabinet-keys-tab = TAB
cabinet-keys-control = CTRL
cabinet-keys-shift = SHIFT
cabinet-keys-rubout = RUB OUT
cabinet-keys-return = RETURN
cabinet-keys-lineFeed = LF
cabinet-keys-space = Leertaste
cabinet-keys-home = HOME
cabinet-keys-lock = LOCK
cabinet-keys-eraseLine = EOL
cabinet-keys-eraseScreen = EOS
cabinet-keys-left = Links
cabinet-keys-right = Rechts
cabinet-keys-up = Hoch
cabinet-keys-down = Runter
