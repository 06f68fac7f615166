# German. Model-translated, and not reviewed by a native speaker.

## Round the drawing

xRay-close = „So funktioniert’s“ schließen
xRay-paces-real = Echtzeit
xRay-paces-slow = Zeitlupe
xRay-paces-slowest = Wort für Wort
xRay-codes-8 = Die Zahlen oktal schreiben, wie im Handbuch
xRay-codes-16 = Die Wörter hexadezimal schreiben, wie im Handbuch
xRay-drawing = { $machine }: ein bewegtes Schaubild der Teile. { $parts }.
xRay-rates = Für dieses Bild liest die Maschine { $words } Wörter, { $hertz }-mal pro Sekunde. Bremse sie, um einem zu folgen.
xRay-noRefresh = Gerade wird kein Bild neu gezeichnet.
xRay-says = Dieses Wort sagt: { $meaning }
xRay-resting = Der Strahl ist dunkel und hat gerade nichts zu zeichnen.
xRay-journey = Ein Wort ist eine Reihe von Bits, jedes an oder aus. Ein echtes erreicht das Glas in Millionstelsekunden, darum greifen wir eines heraus und dehnen seine Reise. Alles andere bewegt sich im Takt der Maschine.

## In the drawing. There is room for about sixteen letters in a line, and a new line here is a new line there.

xRay-columns = ein Wort je Spalte
xRay-address = Wort { $address }
xRay-turns = { $count } Runden pro Sekunde
xRay-sector = Sektor { $sector } unter den Köpfen
xRay-refills = { $count } Füllungen/s
xRay-depth =
    { $depth ->
        [0] leer
       *[other] { $depth } tief
    }
xRay-filling = füllt
xRay-showing = zeigt
xRay-row = eine Reihe, bis { $count } Zeichen
xRay-twoLines = je zwei Zeilen Punkte
xRay-used = Zeile: { $used } von { $room } Wörtern
xRay-lends =
    leiht dem Schirm
    { $percent } % seiner Zeit
xRay-onlyChanges =
    nur nötig, um das
    Bild zu ändern
xRay-sendsAll =
    schickt die Wörter
    jedes Mal selbst
xRay-aSecond = pro Sekunde
xRay-wordsASecond = Wörter pro Sekunde
xRay-across = quer
xRay-up = hoch
xRay-places = { $count } Stufen
xRay-glyph =
    macht
    Punkte
xRay-waitsFor = wartet auf Punkt { $x }
xRay-counts = zählt { $points } Punkte
xRay-lit = { $percent } % der Zeit hell
xRay-tryIt = probier’s
xRay-unused = ungenutzt
xRay-watching = schaut
xRay-flash = ein Blitz!
xRay-touched = berührt!

## The parts' names

xRay-names-drum = Trommel
xRay-names-displayFile = Liste im Speicher
xRay-names-vectorMemory = Liste im Speicher
xRay-names-pictureStore = Zeilenspeicher
xRay-names-text = Text im Speicher
xRay-names-dots = Punktespeicher
xRay-names-noMemory = Kein Speicher
xRay-names-cdc3200 = Computer
xRay-names-pdp8 = Computer
xRay-names-pdp8e = Computer
xRay-names-instrument = Messgerät
xRay-names-word = Aktuelles Wort
xRay-names-byte = Aktuelles Wort
xRay-names-pushDown = Stapel
xRay-names-lineBuffer = Zeilenpuffer
xRay-names-dotBuffers = Zeilenpuffer
xRay-names-inputBuffer = Zeilenpuffer
xRay-names-accumulators = Lenkung
xRay-names-counters = Lenkung
xRay-names-processor = Lenkung
xRay-names-sweep = Ablenkung
xRay-names-rom = Zeichenchip
xRay-names-writeGenerator = Punktzähler
xRay-names-tube = Röhre
xRay-names-monitor = Röhre
xRay-names-pen = Griffel
xRay-names-table = Tablett
xRay-names-keyboard = Tastatur
xRay-names-knobs = Regler

## What each part does

xRay-jobs-drum = Das Bild steht rund um eine Magnettrommel geschrieben, in sechs Bändern. Jedes Band hat eigene Köpfe, und das helle spielt gerade für diesen Bildschirm. Helle Marken zeigen, wo etwas steht.
xRay-jobs-displayFile = Die Bilddatei ist eine Liste von Punkten und Linien im Kernspeicher des Computers. Du siehst 32 ihrer Wörter, mit einem hellen Punkt für jedes Bit, das an ist.
xRay-jobs-vectorMemory = Der Vektorspeicher enthält die Liste der Linien und Buchstaben. Du siehst 32 seiner Wörter, mit einem hellen Punkt für jedes Bit, das an ist.
xRay-jobs-pictureStore = Der Kernspeicher des Computers enthält sechzehn Wörter für jede Zeile des Bildschirms. Du siehst die von zwei Zeilen, mit einem hellen Punkt für jedes Bit, das an ist.
xRay-jobs-text = Jeder Buchstabe auf dem Bildschirm ist ein Wort im Kernspeicher des Computers. Du siehst 32 davon, mit einem hellen Punkt für jedes Bit, das an ist.
xRay-jobs-dots = Jeder Punkt auf dem Bildschirm ist ein Bit im Kernspeicher des Computers. Du siehst 32 Wörter zu zwölf Bit, das sind zwei Zeilen.
xRay-jobs-noMemory = Der 1349A kann keine Liste behalten. Ist das Messgerät zu beschäftigt, um sie neu zu schicken, verblasst das Bild.
xRay-jobs-cdc3200 = Eine CDC 3200 schreibt das Bild auf die Trommel und ist dann frei für andere Arbeit. Für etwas, das sich bewegt, kann sie Wörter auch direkt zum Bildschirm schicken.
xRay-jobs-pdp8 = Auf einer PDP-8 läuft das Programm, das die Liste schreibt. Sie muss jedes Mal kurz warten, wenn der Bildschirm ein Wort aus ihrem Speicher holt.
xRay-jobs-pdp8e = Auf einer PDP-8/E läuft das Programm, das das Bild schreibt. Sie muss jedes Mal kurz warten, wenn der Bildschirm ein Wort aus ihrem Speicher holt.
xRay-jobs-instrument = Das Messgerät, in das der Bildschirm eingebaut ist, berechnet das Bild und schickt es als Wörter.
xRay-jobs-word = Der Bildschirm nimmt ein Wort nach dem anderen. Jede Gruppe seiner Bits hat ihre eigene Bedeutung.
xRay-jobs-byte = Die Steuerung nimmt jedes Wort, das an den Köpfen vorbeikommt, ob leer oder nicht. Das Handbuch nennt diese zwölf Bits ein Byte.
xRay-jobs-pushDown = Springt die Liste weg, um eine oft gebrauchte Form zu zeichnen, kommt der Rückweg oben auf diesen Stapel. Ist die Form fertig, wird er wieder heruntergenommen. Auch der Stapel liegt im Kernspeicher.
xRay-jobs-lineBuffer = Er füllt sich mit einer Textreihe und hält sie fest, während der Strahl die sieben Durchgänge macht, die eine Reihe Buchstaben braucht.
xRay-jobs-dotBuffers = Einer füllt sich aus dem Speicher, während der Strahl den anderen zeigt. Dann tauschen sie.
xRay-jobs-inputBuffer = Der Speicher ist zu langsam für den Strahl. Darum füllt sich ein Puffer mit der nächsten Zeile, während der Strahl den anderen zeigt, und dann tauschen sie.
xRay-jobs-accumulators = Zwei Zahlen, die Akkumulatoren X und Y, sagen, wo der Strahl sein soll. Jedes Wort zählt ein wenig dazu, und Spulen um den Hals der Röhre lenken den Strahl passend ab.
xRay-jobs-counters = Zwei Zahlen, die Register X und Y, sagen, wo der Strahl ist. Sie zählen Punkt für Punkt an einer Linie entlang, und Magnete um den Hals der Röhre lenken den Strahl passend ab.
xRay-jobs-processor = Der Vektorprozessor nimmt die Stelle, die ein Wort nennt, und lässt den Strahl geradewegs dorthin gleiten.
xRay-jobs-sweep = Sie zieht den Strahl über den Schirm, Zeile für Zeile, ganz gleich, was das Bild zeigt. Die Wörter schalten ihn nur an und aus.
xRay-jobs-rom = Ein Festwertspeicher kennt die Form jedes Buchstabens, fünf mal sieben Punkte. Bei jedem Durchgang des Strahls gibt er eine Zeile davon heraus.
xRay-jobs-writeGenerator = Der Schreibgenerator zählt die Punkte, während der Strahl vorbeizieht. Erreicht er die Zahl des Wortes, schaltet er dessen Farbe ein.
xRay-jobs-tube = Hinten schießt eine Kanone einen Strahl aus Elektronen ab. Am Ende des Halses wird er abgelenkt, und wo er auftrifft, leuchtet das Glas.
xRay-jobs-monitor = Es ist eine Fernsehröhre. Hinten schießt eine Kanone einen Strahl aus Elektronen ab, und wo er auftrifft, leuchtet das Glas.
xRay-jobs-pen = Der Lichtgriffel leuchtet nicht. Er sieht einen Blitz, wenn der Strahl unter ihm vorbeikommt, und der Augenblick dieses Blitzes verrät dem Computer, was du berührt hast.
xRay-jobs-table = Ein Digitalisiertablett sagt dem Computer, wo sein Stift ist. Hier springt das Glas dafür ein.
xRay-jobs-keyboard = Ein Tastendruck geht zum Computer, nicht zum Bildschirm. Das Programm entscheidet, was in den Speicher kommt.
xRay-jobs-knobs = Die Regler und Tasten gehören zum Messgerät, das mit neuen Wörtern antwortet.
