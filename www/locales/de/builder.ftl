# German. Model-translated, and not reviewed by a native speaker.

## The kiosk builder

builder-welcome = Wählen Sie, was Ihr Kiosk zeigt, und sehen Sie es in der Vorschau. Nehmen Sie ihn dann als Adresse oder als Download mit.
builder-dropSettings = Eine frühere kiosk.json öffnen
builder-pasteAddress = Oder die Adresse eines Kiosks einfügen
builder-opened = Die Einstellungen sind geöffnet.
builder-openedWithCare = Die Einstellungen sind geöffnet. Sie schalten ein Lebenszeichen oder die Kamera ein: Prüfen Sie unter „Betrieb“, ob Sie das wollen.
builder-preview = Vorschau
builder-upright = Hochformat
builder-all = Alle wählen
builder-none = Keines wählen
builder-noExhibits = Wählen Sie mindestens ein Programm.
builder-dropProgram = Eigene Zeichnung oder eigenes Programm ablegen oder wählen
builder-pasteLink = Oder einen geteilten Link einfügen
builder-order = Ihre Reihenfolge
builder-earlier = { $title } nach vorn
builder-later = { $title } nach hinten
builder-remove = { $title } entfernen
builder-machine = Maschine
builder-own-title = Titel
builder-own-invitation = Einladung
builder-own-placard = Texttafel
builder-own-description = Das Bild in Worten
builder-dropLogo = Ihr Logo ablegen oder wählen
builder-notPicture = { $file } ist kein Bild, das der Browser zeigen kann.
builder-largeFile = { $file } ist größer als 2 MB.
builder-missingFile = { $file } liegt nicht auf dieser Website. Legen Sie die Datei unter „Programme“ ab, damit sie in Adresse und Download kommt.
builder-name = Name dieses Kiosks
builder-languages = Sprachen
builder-firstLanguage = Jeder Besuch beginnt auf
builder-ownLanguage = Kürzel einer selbst hinzugefügten Sprache
builder-missingLanguage = Diese Website hat keine Datei locales/{ $code }.ftl.
builder-wording = Ihre eigenen Worte
builder-wordingHow = Suchen Sie einen Text, oder zeigen Sie in der Vorschau darauf. Wörter in geschweiften Klammern müssen bleiben: Dort steht ein Wert.
builder-wordingIn = Texte auf
builder-search = Texte durchsuchen
builder-point = Auf einen Text zeigen
builder-pointNow = Tippen Sie in der Vorschau auf den Text
builder-noPhrase = Kein Text lautet so. Die Texte Ihrer eigenen Programme stehen unter „Ihre Reihenfolge“.
builder-everyPhrase = Alle Texte auflisten
builder-more = Mehr zeigen
builder-ourWords = Zurück zum ursprünglichen Text
builder-controls = Tasten und Knöpfe
builder-addControl = Taste oder Gamepad-Knopf belegen
builder-pressNow = Jetzt drücken
builder-key = Taste { $key }
builder-padButton = Gamepad { $pad }, Knopf { $button }
builder-goTo = Zu { $title } gehen
builder-anyMachine = Knopf { $button } jeder Maschine
builder-running = Betrieb
builder-accessibility = Größere Schrift, tiefere Tasten, Vorlesen und das Tastenfeld anbieten
builder-staffPin = Personal-PIN mit 4 bis 12 Ziffern
builder-heartbeat = Adresse für ein Lebenszeichen
builder-staffHow = Mit einer PIN öffnet sich die Personalseite, wenn man die rechte obere Ecke drei Sekunden hält. Lassen Sie leer, was Sie nicht brauchen.
builder-finish = Auf den Kiosk bringen
builder-byAddress = Eine Adresse
builder-byAddressHow = Einmal auf dem Tablet oder PC öffnen und installieren. Danach ist kein Netz mehr nötig.
builder-address = Adresse des Kiosks
builder-openHere = Auf diesem Computer öffnen
builder-noCode = Die Adresse ist zu lang für einen QR-Code. Senden Sie sie per E-Mail, oder nehmen Sie ein kleineres Logo.
builder-noAddress = Ihre Dateien sind zu groß für eine Adresse. Nehmen Sie den Download.
builder-byZip = Ein Download
builder-byZipHow = Für einen Computer ganz ohne Netz. Dort entpacken und die Startdatei für Linux, Windows oder macOS öffnen.
builder-download = Zip-Datei herunterladen
builder-zipFailed = { $file } ließ sich nicht vollständig von dieser Website laden. Prüfen Sie das Netz, und versuchen Sie es erneut.
builder-labels = Wandschilder
builder-showLabels = Schilder erstellen
builder-print = Drucken
builder-noCodes = Geben Sie für QR-Codes die öffentliche Adresse Ihrer Kopie an.
builder-readMe =
    Entpacken Sie den ganzen Ordner auf dem Computer des Kiosks, und öffnen Sie die passende Startdatei.
    Windows: Doppelklick auf start-windows.bat. Nötig ist Chrome oder Edge.
    Linux: Rechtsklick auf start-linux.sh und als Programm ausführen. Nötig sind Chromium, Chrome, Edge oder Firefox sowie Python 3 oder Node.js.
    macOS: Rechtsklick auf start-macos.command und Öffnen wählen. Nötig ist dasselbe wie unter Linux.
    Zum Beenden schließen Sie das Fenster mit Alt+F4 oder Befehl+Q, und gleich noch einmal, wenn es wiederkommt.
    Zum Ändern öffnen Sie site/kiosk.json im Baukasten, speichern die Datei und ersetzen die alte damit.
