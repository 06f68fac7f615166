# German. Model-translated, and not reviewed by a native speaker.

## Any file

error-verbatim = { $text }
error-file-too-large = die Datei ist größer als die Grenze von { $megabytes } MB
error-either = { $first } oder { $second }
error-which-machine = { $what } für { $machines } bestimmt sein: nenne die Maschine
error-file-empty = die Datei ist leer
error-not-text-or-tape = das ist weder Text noch ein BIN- oder RIM-Lochstreifen
error-machine-left-out = diese Fassung enthält { $id } nicht
error-tape-without-pdp8 = das ist ein Lochstreifen für die PDP-8, und { $id } hat keine PDP-8
error-bare-words-could-be = bloße Wörter könnten

## Machines, options and the bus

error-no-machine = es gibt keine Maschine `{ $id }`; die Maschinen sind { $known }
error-no-option = { $machine } hat keine Option `{ $key }`; es gibt { $known }
error-option-value = `{ $key }` kann nicht `{ $value }` sein; möglich ist { $known }
error-not-a-time = `{ $text }` ist keine Zeit: schreib eine Zahl mit Einheit, etwa 250us, 100ms oder 1.5s
error-no-bus = diese Maschine hat ihren eigenen Computer und keinen Bus, auf den ein Host schreiben könnte
error-write-too-wide = Wort { $index } ist { $value } und passt nicht in { $bits } Bit
error-write-too-many = es wurden { $given } Wörter übergeben, und die Maschine fasst { $room }
error-bus-busy = der Bus hat die zuvor geschriebenen Wörter noch nicht übernommen
error-nothing-to-read = nur ein HP 1349D mit eingestecktem Kabel lässt sich auslesen

## Links

error-link-not-a-link = das ist kein Link zu einem Programm
error-link-newer = dieser Link hat das Format { $format } aus einem neueren Afterglow; dieses liest Format { $known }
error-link-damaged = dieser Link wurde abgeschnitten oder verändert, darum lief sein Programm nicht; lass ihn dir noch einmal geben
error-link-too-large = entpackt ist dieser Link größer als die Grenze von { $megabytes } MB

## Paper tape

error-tape-no-leader = der Lochstreifen hat keinen Vorlauf (Lochreihen mit 200), auf den ein Programm folgt
error-tape-no-words = der Lochstreifen enthält keine Wörter
error-tape-checksum = die Prüfsumme ist { $punched }, aber der Lochstreifen ergibt { $sum }: er ist beschädigt
error-tape-cut-short = der Lochstreifen ist abgeschnitten: er endet vor seinem Nachlauf
error-tape-odd-frame = die Lochreihe { $frame } bedeutet auf einem BIN- oder RIM-Streifen nichts
error-tape-half-word = die Lochreihe { $frame } steht, wo ein halbes Wort stehen müsste: der Streifen ist beschädigt oder abgeschnitten

## Bare words

error-no-bare-words = { $id } nimmt PAL-Quelltext oder einen Lochstreifen, keine bloßen Wörter
error-word-not-octal = `{ $token }` ist keine Oktalzahl
error-word-not-hexadecimal = `{ $token }` ist keine Hexadezimalzahl
error-word-too-wide = `{ $token }` passt nicht in ein Wort von { $bits } Bit
error-too-many-words = { $id } fasst nur { $most } Wörter
error-dump-address = `{ $address }` scheint eine Adresse zu sein, folgt aber nicht aus der Zeile davor: entferne die Adressen oder schließe die Lücke
error-dump-odd-bytes = die Zahl der Bytes ist ungerade, und jedes Wort des HP braucht zwei
error-dump-byte-order = falls diese Bytes Wörter des HP sind, ist unklar, welches Byte jeweils zuerst kommt: schreib jedes Wort als vier Hexadezimalziffern
error-file-no-words = die Datei enthält keine Wörter

## PAL

error-source-no-words = der Quelltext ergibt keine Wörter
error-pal-too-many-words = der Quelltext ergibt mehr als die erlaubten { $most } Wörter
error-pal-unclosed-bracket = zu diesem `<` fehlt das `>`
error-pal-unexpected = `{ $character }` wird hier nicht erwartet
error-pal-page-full = die Seite ist voll: dieses Literal oder dieser Verweis braucht { $address }, was Zeile { $line } belegt; beginne früher eine neue PAGE
error-pal-no-field = es gibt kein Feld { $field }: sie gehen von 0 bis 7
error-pal-fixmri = FIXMRI braucht NAME=WERT
error-pal-needs-symbol = { $name } braucht ein Symbol
error-pal-font-alignment = VCFONT muss bei einem Vielfachen von { $alignment } beginnen
error-pal-text = TEXT braucht /seinen Text/
error-pal-unclosed-text = diesem Text fehlt das schließende `{ $delimiter }` in seiner Zeile
error-pal-no-six-bit-code = `{ $character }` hat keinen Sechs-Bit-Code
error-pal-condition = auf die Bedingung muss ein `<` folgen
error-undefined = `{ $name }` ist nicht definiert
error-pal-used-too-soon = `{ $name }` wird vor seiner Definition benutzt, die selbst von einer späteren abhängt
error-pal-already-label = `{ $name }` ist schon die Marke von { $value }; nur sechs Zeichen zählen
error-pal-already-name = `{ $name }` ist schon der Name von { $value }; nur sechs Zeichen zählen
error-pal-off-page = { $target } liegt auf einer anderen Seite, und ein indirekter Befehl kommt nicht über einen Verweis dorthin
error-pal-literals-full = die Seite ist voller Literale
error-pal-divides-by-zero = hier wird durch null geteilt
error-pal-needs-character = auf `"` muss ein ASCII-Zeichen folgen
error-pal-literals-too-deep = Literale sind tiefer als { $most } Stufen verschachtelt
error-pal-space-after-operator = schreib kein Leerzeichen vor diesen Operator oder hinter ein Vorzeichen: in PAL bedeutet ein Leerzeichen ODER
error-pal-value-missing = hier fehlt ein Wert
error-pal-not-octal = `{ $digits }` ist keine Oktalzahl; schreib DECIMAL davor
error-pal-unsettled = `{ $name }` kommt nie zur Ruhe: sein Wert hängt von sich selbst ab
error-pal-macro = Makros (DEFINE) werden nicht unterstützt: schreib das Makro überall aus, wo es benutzt wird
error-pal-dubl = `{ $text }` ist keine DUBL-Zahl: schreib eine ganze Zahl von -8388608 bis 8388607
error-pal-fltg = `{ $text }` ist keine FLTG-Zahl: schreib etwa 1.5 oder -2E-3, mit einem Betrag von 1E-616 bis 1E616
error-not-a-number = `{ $text }` ist keine Zahl

## Notices about a PDP-8 program that runs, but perhaps not as it should. Numbers of words, addresses and devices are octal.

notice-tape-sections = der Lochstreifen hat { $count } Abschnitte, und nur der erste wurde geladen; die Option `sections=all` lädt den Rest
notice-tape-damaged-section = was an Position { $offset } wie ein weiterer Abschnitt des Streifens aussieht, ist beschädigt und wurde nicht geladen
notice-place = der Befehl { $word } bei { $address }
notice-place-line = der Befehl { $word } bei { $address } (Zeile { $line })
notice-no-device = { $place } gilt dem Gerät { $device } (meist { $usual }), das nicht eingebaut ist
notice-other-device = { $place } wartet auf das Gerät { $device } (meist { $usual }), das nicht eingebaut ist: hier gehört diese Nummer dem Bildschirm
notice-needs-mq = { $place } benutzt das MQ-Register des erweiterten Rechenwerks, das die Option `eae=on` einbaut; auch `cpu=8e` hat dieses Register
notice-needs-eae = { $place } braucht das erweiterte Rechenwerk, das die Option `eae=on` einbaut
notice-needs-8e = { $place } ist für einen späteren Prozessor, die PDP-8/E, den die Option `cpu=8e` einbaut
notice-device-display = ein Punktsichtgerät
notice-device-power = die Überwachung von Strom und Speicherparität
notice-device-terminal = ein weiteres Terminal oder eine Datenleitung
notice-device-clock = eine Uhr
notice-device-linc = die LINC-Hälfte einer LINC-8 oder PDP-12
notice-device-plotter = ein Plotter oder eine digitale Schnittstelle
notice-device-analogue = ein Analogwandler
notice-device-floating-point = ein Gleitkommaprozessor
notice-device-disk = eine Platte
notice-device-cards = ein Kartenleser
notice-device-printer = ein Zeilendrucker
notice-device-magnetic-tape = ein Magnetband oder eine Kassette
notice-device-floppy = eine Diskette
notice-device-dectape = ein DECtape
notice-device-special = ein laboreigenes Gerät

## The host language

error-endless-loop = das läuft immer weiter: eine Schleife, die etwas bewegt, braucht ein `wait`
error-label-not-reached = `{ $name }` wird weiter oben benutzt und muss darum vor dem ersten `wait` erreicht werden
error-label-unsettled = wo `{ $name }` liegt, hängt von einer späteren Marke ab
error-end-of-statement = das Ende der Anweisung
error-quoted = `{ $text }`
error-unclosed-quote = diesem Text fehlt das schließende Anführungszeichen
error-no-end = zu diesem `{ $word }` fehlt das `end`
error-expected = erwartet: { $wanted }; gefunden: { $found }
error-a-name = ein Name
error-a-statement = eine Anweisung
error-array-length = die Länge des Arrays oder `=` und seine Werte
error-quoted-text = Text in doppelten Anführungszeichen
error-no-array = davor steht kein `array { $name }`
error-label-repeated = Zeile { $line } hat diese Marke schon
error-blocks-too-deep = Blöcke sind tiefer als { $most } Stufen verschachtelt
error-no-if = zu diesem `{ $word }` fehlt das `if`
error-end-closes-nothing = dieses `end` schließt nichts
error-array-size = ein Array braucht ein Element, und Arrays und Variablen dürfen zusammen { $most } enthalten
error-no-statement = es gibt keine Anweisung `{ $name }` und weiter oben kein `def` dafür
error-number-count = `{ $name }` braucht { $wanted } Zahlen und hat { $numbers }
error-number-count-range = `{ $name }` braucht { $least } bis { $most } Zahlen und hat { $numbers }
error-expression-too-deep = das ist tiefer als { $most } Stufen verschachtelt
error-no-function = es gibt keine Funktion `{ $name }`
error-expected-value = erwartet: ein Wert; gefunden: { $found }
error-item-outside = Element { $index } liegt außerhalb eines Arrays der Länge { $length }
error-calls-too-deep = Aufrufe sind tiefer als { $most } Stufen verschachtelt
error-memory-full = dieses Wort passt nicht mehr: die Maschine fasst nur { $room }
error-words-without-wait = mehr als { $most } Wörter werden ohne ein `wait` geschrieben

## A number out of range, and what it was for

error-out-of-range = { $what }: { $value } liegt nicht zwischen { $least } und { $most }
error-what-console = die Konsole
error-what-band = das Band
error-what-sum-of-the-consoles = die Summe der Konsolen
error-what-a-number = eine Zahl
error-what-identification = die Kennung
error-what-intensity = die Helligkeit
error-what-consoles = die Konsolen
error-what-end = das Ende
error-what-a-coordinate = eine Koordinate
error-what-a-step = ein Schritt
error-what-multiplier = der Faktor
error-what-x = x
error-what-y = y
error-what-radius = der Radius
error-what-sector = der Sektor
error-what-address = die Adresse
error-what-byte = das Byte
error-what-count = die Anzahl
error-what-pace = das Tempo
error-what-height = die Höhe
error-what-line-type = die Linienart
error-what-speed = die Geschwindigkeit
error-what-step = der Schritt
error-what-code = der Code
error-what-word = das Wort

## The HP 1349

error-hp1349-no-character = der 1349 hat kein Zeichen `{ $subject }`
error-hp1349-size = die Größen sind 1, 1.5, 2 und 2.5, die Drehungen 0, 90, 180 und 270

## The CDC 270

error-needs-fcp = `{ $subject }` gehört zum Steuerprogramm und braucht davor `fcp`
error-cdc270-multiplier = die Faktoren sind 1, 2, 4, 8, 16 und 32
error-cdc270-text-too-long = ein Text darf 200 Zeichen lang sein
error-cdc270-no-character = die Schrift hat kein Zeichen `{ $subject }`
error-group-size = eine Gruppe nimmt 1 bis { $most } der Elemente davor
error-item-numbers = `{ $name }` kann aus diesen Zahlen kein Element machen
error-drawing-too-large = die Zeichnung hat mehr als { $most } Punkte und Elemente
error-groups-too-deep = Gruppen sind tiefer als { $most } Stufen verschachtelt
error-nothing-to-hide = es gibt kein Element zum Ausblenden
error-empty-label = eine Beschriftung braucht Text

## The CDC 270's channel, and applications

error-fcp-has-channel = das Steuerprogramm belegt den Kanal, darum geht `{ $subject }` nicht
error-fields-overlap = zwei der Felder für `{ $subject }` setzen dasselbe Bit
error-no-item = es gibt kein Element, mit dem `{ $name }` arbeiten könnte
error-no-light-button = kein Lichtknopf trägt diese Aufschrift
error-too-much-at-power-up = das ist zu viel Arbeit fürs Einschalten: setz ein `wait` davor
error-legend-too-long = `{ $subject }` nimmt höchstens 40 Zeichen
error-no-place-for-value = `{ $subject }` hat einen Wert, aber sein Text hat kein `#`, das die Stelle zeigt
error-what-field = ein Feld
error-what-limit = die Grenze in Mikrosekunden
error-what-fault = der Fehler
error-what-category = eine Kategorie oder Referenz
error-what-zoom = die Zoomstufe
error-what-control = die Nummer des Knopfs oder Registers

## Input scripts and demos

error-script-line-ends = erwartet: { $wanted }; aber die Zeile ist zu Ende
error-script-expected = erwartet: { $wanted }; gefunden: `{ $word }`
error-script-octal = eine Oktalzahl bis { $largest }
error-script-none = kein { $what }, denn diese Maschine hat keinen
error-script-numbered = ein { $what } von 0 bis { $last }
error-script-screen = Bildschirm
error-script-button = Knopf
error-script-knob = Regler
error-script-extra = `{ $extra }` ist mehr, als `{ $verb }` nimmt
error-script-position = eine Stellung von 0 bis 1
error-script-no-verb = `{ $verb }` ist kein Verb; die Verben sind { $verbs }
error-script-glide-needs-pen = `glide` braucht davor ein `pen X Y`
error-script-duration = die Dauer, etwa 500ms
error-script-glides-too-long = das Skript gleitet insgesamt länger als eine halbe Stunde
error-script-needs-quotes = erwartet wird Text in doppelten Anführungszeichen
error-script-escape = die Escape-Folgen sind \r, \n, \t, \e, \", \\ und \000 bis \177
error-script-not-ascii = die Tastatur hat nur ASCII-Zeichen
error-expectation-order = die Erwartung bei { $time } steht nicht in der Reihenfolge
error-demo-toml = { $detail }

## The Saskatchewan display

notice-beyond-core = das Programm hat ein Wort bei { $address }, jenseits der eingebauten 8K Kernspeicher; die Option `core=32k` schafft Platz
