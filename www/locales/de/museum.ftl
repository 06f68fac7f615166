# German. Model-translated, and not reviewed by a native speaker.

## The hall

site-name = Afterglow
site-tagline = Fünf frühe Computerbildschirme laufen wieder. Such dir einen aus und spiel los.
site-rooms-story = Mit Licht zeichnen
site-rooms-storyWhy = Fang hier an: eine Geschichte zum Mitmachen
site-rooms-compare = Seite an Seite
site-rooms-compareWhy = Dein Bild, auf allen fünf zugleich
site-demos = Die ganze Ausstellung
site-hall = Alle Maschinen
site-title = { $demo } · { $machine } · Afterglow
site-shared = Geteiltes Programm
site-unknown = Unter dieser Adresse gibt es im Museum nichts.
site-footer = Jede Maschine ist nach ihrem eigenen Handbuch nachgebildet. Nichts, was du hier tust, verlässt deinen Browser.

## How it works

about-open = So funktioniert’s

## An exhibit

exhibit-demos = Programme
exhibit-loading = Die Röhre wärmt sich auf…
exhibit-showMe = Zeig’s mir
exhibit-stopTour = Jetzt ich
exhibit-startAgain = Von vorn
exhibit-reallyStartAgain = Bild löschen?
exhibit-undo = Rückgängig
exhibit-otherDrawing = Mein anderes Bild
exhibit-remedy = Mit { $option } laden
exhibit-ownProgram = Dieses Programm stammt von einem Gast.
exhibit-pause = Pause
exhibit-resume = Weiter
exhibit-close = Schließen
exhibit-screen = Bildschirm
exhibit-screens-main = Hauptschirm
exhibit-screens-slave =
    { $number ->
        [1] Zweiter Schirm
       *[other] Nebenschirm { $number }
    }
exhibit-screens-console = Konsole { $number }
exhibit-screens-terminal = Terminal { $number }
exhibit-glass = Bildschirm: { $machine }
exhibit-penKeys = Die Pfeiltasten bewegen den Griffel. Die Leertaste setzt ihn auf und hebt ihn ab. Weiter mit Tab.
exhibit-toolKeys = Die Pfeiltasten bewegen den Zeiger. Die Leertaste wählt die Stelle. Esc legt das Werkzeug weg.
exhibit-typeKeys = Tippe hier. Weiter mit Tab.
exhibit-teletype = Fernschreiber
exhibit-teletypeInput = Am Fernschreiber tippen
exhibit-notSaved = Dieser Browser bewahrt dein Bild nicht auf: Sein Speicher ist voll oder gesperrt.
exhibit-whichMachine = Für welche Maschine ist { $file }?
exhibit-tools = Werkzeuge

## Its tools

tools-speed = Tempo
tools-realTime = Echtzeit
tools-slowed = { $times } × langsamer
tools-word = Welches Wort?
tools-meter = Lichtmesser
tools-tube = Röhre
tools-fullScreen = Vollbild
tools-save = Foto
tools-share = Teilen
tools-takeHome = Mitnehmen
tools-inside = Hineinschauen
tools-mute = Glocke aus
tools-brightness = Helligkeit
tools-contrast = Kontrast
tools-focus = Schärfe
tools-phosphor = Leuchtstoff
tools-phosphors-p7 = P7, leuchtet nach
tools-phosphors-p4 = P4, weiß
tools-phosphors-p31 = P31, grün
tools-phosphors-p22 = P22, drei Farben
tools-vivid = Leuchtendes Licht
tools-tubeTitle = Die Röhre einstellen

## Slow motion

slow-button = Zeitlupe
slow-line = { $times } × langsamer: Eine Sekunde dauert jetzt { $span }.
slow-seconds =
    { $count ->
        [one] { $count } Sekunde
       *[other] { $count } Sekunden
    }
slow-fraction = 1/{ $count } Sekunde
slow-minutes = { $count } Minuten
slow-hours = { $count } Stunden

## The light meter

meter-title = Lichtmesser
meter-hint = Zeig auf eine Linie, und du siehst ihr Licht im Lauf der Zeit.
meter-flash = Blitz
meter-afterglow = Nachleuchten
meter-none = Dieser Leuchtstoff leuchtet nicht nach
meter-short = 0,1 s
meter-long = 4 s
meter-span = Gezeigte Zeit
meter-chart =
    Das Licht an der gewählten Stelle im Lauf der Zeit: { $count ->
        [one] { $count } Blitz
       *[other] { $count } Blitze
    }

## Which word drew this?

word-title = Welches Wort hat das gezeichnet?
word-following = Das zeichnet der Strahl gerade
word-resting = Der Strahl ist dunkel
word-rest = Er hat gerade nichts zu zeichnen. Was du siehst, ist das Glas, das noch nachleuchtet.
word-skip = Nicht warten
word-hint = Zeig auf irgendetwas auf dem Bildschirm.
word-address = Wort an Adresse { $address }
word-fields-lit = hell
word-fields-keep = halten
word-fields-escape = Ende
word-fields-minus = −
word-fields-x = quer
word-fields-y = hoch
word-fields-dx = quer
word-fields-dy = hoch
word-fields-count = Schritte
word-fields-direction = wohin
word-fields-character = Zeichen
word-fields-unused = ·
word-fields-axis = Achse
word-fields-value = Wert
word-fields-field = aus
word-fields-style = Stil
word-fields-dots = ein Bit für jeden Punkt
word-fields-colour = Farbe
word-fields-line_code = weiter
word-fields-command = Befehl
word-fields-size = Größe
word-fields-turn = Lage
word-fields-set = setzen
word-fields-scale = Faktor
word-colours-0 = Schwarz
word-colours-1 = Blau
word-colours-2 = Grün
word-colours-3 = Cyan
word-colours-4 = Rot
word-colours-5 = Magenta
word-colours-6 = Gelb
word-colours-7 = Weiß
word-ways-right = { $n } nach rechts
word-ways-left = { $n } nach links
word-ways-up = { $n } nach oben
word-ways-down = { $n } nach unten
word-ways-both = { $across } und { $upward }
word-ways-none = auf der Stelle

## Controls

cabinet-functionBox = Funktionstasten
cabinet-button = Knopf { $number }
cabinet-reset = Aus
cabinet-resetBank = Gruppe { $number } aus
cabinet-interrupt = Unterbrechen
cabinet-resetHint = Löscht die Lampen dieser sechs Knöpfe.
cabinet-interruptHint = Ruft den Computer von seiner Arbeit weg, wenn sein Programm darauf hört.
cabinet-keyboard = Tastatur
cabinet-key = Taste { $number }
cabinet-accept = Accept
cabinet-lightPen = LP
cabinet-instrument = Messgerät
cabinet-knob = Regler
cabinet-monitor = Monitor
cabinet-positions-on = An
cabinet-positions-off = Aus
cabinet-positions-colour = Farbe
cabinet-positions-mono = Mono
cabinet-positions-in = Drin
cabinet-positions-out = Raus
cabinet-positions-internal = Intern
cabinet-positions-external = Extern
cabinet-positions-1345a = 1345A
cabinet-positions-1349a = 1349A
cabinet-positions-1349d = 1349D

## Share

share-title = Teilen
share-link = Link
share-element = Auf deiner Seite, als Element
share-frame = Auf deiner Seite, als Frame
share-copy = Kopieren
share-copied = Kopiert
share-code = Ein QR-Code des Links
share-scan = Richte deine Handykamera hierher.
share-tooLong = Dieser Link ist zu lang für einen QR-Code.
share-noSite = Füge das in eine beliebige Seite ein, die Afterglow lädt.
share-drawing = Den Bildschirm als SVG speichern

## When something goes wrong

trouble-noGraphics = Dieser Browser bietet weder WebGPU noch WebGL2, und Afterglow braucht eines davon, um seine Röhren zu zeichnen. Schalte die Hardwarebeschleunigung ein oder nimm einen anderen Browser.
trouble-insecure = Diese Seite hat keine sichere Adresse. Darum sperrt der Browser WebGPU, und WebGL2 gibt es auch nicht. Öffne sie mit https:// oder auf localhost.
trouble-wasmBlocked = WebAssembly ist hier gesperrt, und die Maschinen brauchen es. Wenn das deine Seite ist, ergänze wasm-unsafe-eval bei script-src in ihrer Content-Security-Policy.
trouble-incomplete = Ein Teil von Afterglow ist nicht ganz angekommen. Lade die Seite neu. Hilft das nicht, kopiere die Website noch einmal auf ihren Server.
trouble-missing = Die Datei { $file } fehlt: Ihr Server hat mit { $status } geantwortet.
trouble-unreachable = Die Datei { $file } ließ sich nicht abrufen. Prüfe die Verbindung und ob ihr Server dieser Seite den Zugriff erlaubt.
trouble-tooOld = Dieser Browser ist zu alt für die Maschinen, darum siehst du ein Standbild. Sie brauchen mindestens Safari 16.4, Chrome 111 oder Firefox 115.
trouble-atOffset = an Position { $offset }
trouble-fromFile = Afterglow läuft nicht aus einer Datei auf deiner Festplatte. Es braucht einen Webserver.
trouble-notReady = Es läuft noch kein Programm. Warte auf `ready`.
trouble-crashed = Die Maschine fällt mit diesem Programm immer wieder aus und wurde angehalten.
trouble-lostReading = Das Grafikgerät ging verloren, während ein Bild gelesen wurde.
trouble-noDemo = Es gibt keine Demo „{ $demo }“.
trouble-demoNeedsSource = Das Programm dieser Demo steht in { $file }. Wähle beide Dateien zusammen aus oder zieh sie hierher.
trouble-noCommand = Es gibt keinen Befehl „{ $command }“.
trouble-notWords = Wort { $index } ist { $value }, muss aber eine ganze Zahl von 0 bis 65535 sein.
trouble-notTime = advance() nimmt eine Zahl von Millisekunden von 0 bis 3.600.000.
trouble-tryAgain = Noch einmal versuchen
