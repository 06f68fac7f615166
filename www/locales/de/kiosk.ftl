# German. Model-translated, and not reviewed by a native speaker.

## The kiosk

kiosk-touch = Berühre den Bildschirm und spiel mit
kiosk-warning = Noch da? In { $seconds } s wird alles gelöscht.
kiosk-stay = Ich bin noch da
kiosk-logo = Das Logo des Museums
kiosk-badSettings = Die Einstellungen des Kiosks, { $file }, enthalten einen Fehler. { $mistake }
kiosk-mistakes-json = Das ist kein JSON: { $cause }
kiosk-mistakes-unknown = „{ $key }“ ist keine Einstellung. Dort gibt es: { $known }.
kiosk-mistakes-type = Für „{ $key }“ wird erwartet: { $wanted }.
kiosk-mistakes-text = Text in doppelten Anführungszeichen
kiosk-mistakes-flag = true oder false
kiosk-mistakes-seconds = eine Zahl von Sekunden von { $least } bis 86400
kiosk-mistakes-list = eine Liste in eckigen Klammern, mit mindestens einem Eintrag
kiosk-mistakes-group = eine Gruppe in geschweiften Klammern
kiosk-mistakes-address = eine Webadresse, die mit https:// oder http:// beginnt
kiosk-mistakes-demo = eine der Demos, etwa "dec338/sketchpad"
kiosk-mistakes-machine = eine der Maschinen, etwa "dec338"
kiosk-mistakes-entry = der Name einer Demo oder eine Gruppe mit genau einem von "demo", "src" und "link"
kiosk-mistakes-format = 1, das einzige Format, das dieses Afterglow kennt
kiosk-mistakes-wholeFile = die ganze Datei
kiosk-mistakes-language = ein Sprachcode, etwa "en" oder "pt-BR"
kiosk-mistakes-sameSite = eine Datei auf derselben Website

## Its settings form

builder-title = Kiosk-Einstellungen
builder-playlist = Programme
builder-times = Zeiten, in Sekunden
builder-idleSeconds = Ruhe bis zur Warnung
builder-warningSeconds = Dauer der Warnung
builder-tourSeconds = Längste Zeit je Programm
builder-museum = Ihr Museum
builder-publicAddress = Öffentliche Adresse Ihrer Kopie, für den QR-Code
builder-logo = Logodatei
builder-sound = Ton
builder-workbench = „Hineinschauen“ anbieten
builder-camera = Die Kamera in „Seite an Seite“ anbieten
builder-file = Die Datei. Sie können sie hier bearbeiten, um eigene Programme und Texte hinzuzufügen.
builder-good = Diese Einstellungen sind in Ordnung.
builder-save = kiosk.json speichern
