# German. Model-translated, and not reviewed by a native speaker.

## The machine

machines-saskatchewan-name = Saskatchewan-Farbschirm
machines-saskatchewan-year = Frühe 1970er
machines-saskatchewan-why = Gebaut für bunte Karten, gelaufen nur in Schwarz-Weiß.
machines-saskatchewan-picture = Eine Karte von Westkanada in leuchtenden Farben

## Which word drew this?

word-meanings-spot = Lass in Zeile { $y } einen Punkt in { $colour } leuchten, { $x } weit rechts.
word-meanings-run = Schalte in Zeile { $y } bei { $x } { $colour } ein und lass es an bis { $end }.

## Controls

cabinet-switches-monitor = Monitor
cabinet-switches-red = Rot
cabinet-switches-green = Grün
cabinet-switches-blue = Blau
cabinet-switches-core = Speicher

## The computer's console, as buttons 0 to 2

cabinet-console-halt = Halt
cabinet-console-clear = Löschen
cabinet-console-continue = Weiter
