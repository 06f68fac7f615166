# German. Model-translated, and not reviewed by a native speaker.

## Under the x-ray

about-figures = In Zahlen
about-sources = Quellen
about-assumed = Was wir angenommen haben
about-notices = Lizenzen
about-programs = Die gezeigten Programme stammen von uns.

## CDC Digigraphic 270

machines-cdc270-how = Eine Magnettrommel dreht sich dreißigmal pro Sekunde. Jede Zahl, die unter ihren Köpfen vorbeikommt, schubst den Strahl ein Stück weiter, und so zeichnet eine Umdrehung das ganze Bild. Der Computer wird nur gebraucht, um es zu ändern. Sieht der Lichtgriffel den Strahl vorbeihuschen, verraten die nächsten Zahlen auf der Trommel, was er gesehen hat.
machines-cdc270-figures-0 = Ein rundes Bild von 20 Zoll, 4.095 Punkte breit
machines-cdc270-figures-1 = 600.000 Schritte pro Sekunde
machines-cdc270-figures-2 = 120.000 Bytes zu zwölf Bit auf der Trommel
machines-cdc270-figures-3 = Leuchtstoff P7: ein blauer Blitz und gelbes Nachleuchten
machines-cdc270-sources-0 = Digigraphic System 270 System Information Manual, Control Data Corporation, 1965
machines-cdc270-assumed = Der Computer CDC 3200 ist nicht nachgebildet, und sein Zeichenprogramm haben wir nach der Beschreibung im Handbuch neu geschrieben. Die Beschriftung der Tasten, die Sichtweite des Griffels und das Aussehen des Gehäuses stammen von uns.

## DEC 338

machines-dec338-how = Das Sichtgerät ist ein zweiter Prozessor. Es leiht sich von einer PDP-8 jeden vierten Speicherzyklus, liest eine Liste von Punkten und Linien und zeichnet sie Punkt für Punkt. Dann fängt es von vorn an, bevor das Leuchten verblasst. Sieht der Lichtgriffel einen Punkt, hält es dort an, damit der Computer fragen kann, wo das war.
machines-dec338-figures-0 = 1.024 × 1.024 Punkte auf 9⅜ Zoll
machines-dec338-figures-1 = Eine Zeichnung von bis zu 75 Zoll im Quadrat
machines-dec338-figures-2 = Etwa 900.000 Punkte pro Sekunde
machines-dec338-figures-3 = Acht Helligkeiten und vier Maßstäbe
machines-dec338-sources-0 = Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967
machines-dec338-assumed = Der Leuchtstoff P7 ist eine Annahme, nach früheren Bildschirmen von DEC. Die Schrift, die Helligkeitsstufen, die Sichtweite des Griffels und das Aussehen des Gehäuses stammen von uns.

## Saskatchewan colour display

machines-saskatchewan-how = Der Strahl fegt über den Schirm wie beim Fernseher, aber von unten nach oben. Der Speicher reichte nicht, um jedem Punkt eine Farbe zu geben. Darum bekommt jede Zeile sechzehn Wörter, die sagen, wo ihre Farben anfangen und aufhören. Braucht eine Zeile mehr, hat sie Pech. Schrift braucht viele, und die Abschlussarbeit kommt zu dem Ergebnis, dass so ein Bildschirm für Karten wenig taugt.
machines-saskatchewan-figures-0 = 300 mal 300 Punkte in der Arbeit, und Platz für 294 mal 432
machines-saskatchewan-figures-1 = Sechs Farben
machines-saskatchewan-figures-2 = 60 Halbbilder pro Sekunde
machines-saskatchewan-figures-3 = Fast ein Drittel der Zeit des Computers
machines-saskatchewan-sources-0 = Eine Abschlussarbeit der Universität von Saskatchewan. Verfasser, Titel und Jahr haben wir nicht gefunden
machines-saskatchewan-sources-1 = Natural Earth, für die Karte
machines-saskatchewan-assumed = Der Farbmonitor, den es für die Arbeit nie gab, stammt von uns. Ebenso, welches Bit welche Farbe steuert, wie das Tablett gelesen wird, der zusätzliche Speicher, in dem die meisten unserer Programme laufen, Größe und Leuchtstoffe der Röhre und das Aussehen des Gehäuses. Das Datum ist aus dem Computer erschlossen.

## DEC VT8-E

machines-vt8e-how = Der Strahl fegt sechzigmal pro Sekunde über 200 Zeilen. Kurz vor jeder Textreihe holt sich das Terminal ihre Zeichen aus dem Speicher des Computers, und ein kleiner Festwertchip macht aus jedem fünf mal sieben Punkte. An den Bildschirm wird nie etwas geschickt: Ändere ein Wort im Speicher, und schon ist das Bild ein anderes.
machines-vt8e-figures-0 = 20 Reihen mit 32 oder 64 Zeichen
machines-vt8e-figures-1 = Oder 189 × 200 Punkte
machines-vt8e-figures-2 = 64 Zeichen, nur Großbuchstaben
machines-vt8e-figures-3 = Bis zu vier Terminals an einem Computer
machines-vt8e-sources-0 = Das Kapitel zum VT8-E im Wartungshandbuch der Digital Equipment Corporation, 1973
machines-vt8e-sources-1 = MAINDEC-08-DHVTA und DHVTB, die Prüfprogramme von DEC
machines-vt8e-assumed = Die Größe des Leuchtpunkts, der Bereich der Regler, die Lage der Tasten und das Aussehen des Gehäuses stammen von uns.

## HP 1349

machines-hp1349-how = Ein Messgerät schickt dem Bildschirm eine Liste von Linien und Buchstaben. Er behält die Liste und zeichnet sie sechzigmal pro Sekunde neu, wobei der Strahl glatt an jeder Linie entlanggleitet. Ein langsamerer Strahl hinterlässt mehr Licht. Ist die Liste zu lang, um rechtzeitig fertig zu werden, wird das ganze Bild dunkler.
machines-hp1349-figures-0 = 2.048 × 2.048 Punkte
machines-hp1349-figures-1 = 8.192 Wörter zu sechzehn Bit
machines-hp1349-figures-2 = Ein Strahl mit bis zu 6,9 km pro Sekunde
machines-hp1349-figures-3 = Schrift in vier Größen und vier Richtungen
machines-hp1349-sources-0 = Bedienungshandbuch des 1349A/D, Abschnitt III, Hewlett-Packard
machines-hp1349-sources-1 = Wortfolgen aus der Firmware von HPs 1345A und 1347A
machines-hp1349-assumed = Die Seiten des Handbuchs, die wir haben, tragen kein Datum. Der Leuchtstoff P31, die Bildgröße, die Stärke des Brummens und die Länge der Striche sind angenommen. Die Schrift, das Testbild und das Messgerät drumherum stammen von uns.
