## The machine

machines-vt8e-name = DEC VT8-E
machines-vt8e-year = 1973
machines-vt8e-why = A terminal that reads straight from the computer’s memory.
machines-vt8e-picture = White capital letters on a dark television screen

## Which word drew this?

word-meanings-letter = Show the character “{ $letter }”.
word-meanings-letter_blinking = Show the character “{ $letter }”, blinking.
word-meanings-letter_bright = Show the character “{ $letter }”, extra bright.
word-meanings-letter_cursor = Show “{ $letter }” and its negative by turns, as a cursor.
word-meanings-dots = Light { $count } of the next twelve dots on line { $y }.
word-meanings-black_level = No word drew this. The brightness is turned up so far that black glows.

## Controls

cabinet-switches-sense = Sense
cabinet-switches-columns = Columns
cabinet-switches-mains = Mains
cabinet-switches-keyboard = ASCII

## Its keyboard

cabinet-keys-escape = ESC
cabinet-keys-tab = TAB
cabinet-keys-control = CTRL
cabinet-keys-shift = SHIFT
cabinet-keys-rubout = RUB OUT
cabinet-keys-return = RETURN
cabinet-keys-lineFeed = LF
cabinet-keys-space = Space
cabinet-keys-home = HOME
cabinet-keys-lock = LOCK
cabinet-keys-eraseLine = EOL
cabinet-keys-eraseScreen = EOS
cabinet-keys-left = Left
cabinet-keys-right = Right
cabinet-keys-up = Up
cabinet-keys-down = Down
