# German. Model-translated, and not reviewed by a native speaker.

## A kiosk's address, and more mistakes in its settings

kiosk-address-bad = Die Adresse dieses Kiosks enthält einen Fehler. { $mistake }
kiosk-address-newer = Sie stammt von einem neueren Afterglow.
kiosk-address-damaged = Die Adresse ist abgeschnitten oder beschädigt. Kopieren Sie sie erneut aus dem Baukasten.
kiosk-address-large = Die Einstellungen und ihre Dateien sind größer als 4 MB.
kiosk-address-notCarried = Sie nennt die Datei { $file }, enthält sie aber nicht.
kiosk-mistakes-pin = eine Folge von 4 bis 12 Ziffern
kiosk-mistakes-base64 = eine Datei in Base64
kiosk-mistakes-anyList = eine Liste in eckigen Klammern
kiosk-mistakes-number = eine ganze Zahl von 0 bis { $least }
kiosk-mistakes-mapping = eine Gruppe mit "key" oder mit "pad" und "padButton", dazu "exhibit" oder "button"

## Setting up a kiosk from its address

setUp-title = Diesen Kiosk einrichten
setUp-offer = Einmal installiert, startet er im Vollbild und läuft ohne Netz.
setUp-byMenu = Um ihn auf diesem Gerät zu behalten, wählen Sie im Browsermenü Installieren oder Zum Home-Bildschirm.
setUp-heartbeat = Er darf seinen Zustand jede Minute an { $address } melden
setUp-camera = Besucher dürfen die Kamera benutzen
setUp-install = Installieren und starten
setUp-start = Starten

## The bar at the foot of a kiosk

access-bar = Hilfen und Sprachen
access-large = Größere Schrift
access-low = Tasten nach unten
access-aloud = Vorlesen
access-keypad-direct = Halte Enter gedrückt, um zu den anderen Tasten zu kommen.
access-keypad-choosing = Die Pfeile wählen, Enter drückt.
access-keypad-entered = Pfeile und Enter wirken jetzt hier. Halte Enter gedrückt, um hinauszukommen.
access-keypad-slider = Die Pfeile stellen ein, Enter führt hinaus.

## The staff page

staff-pin = Personal-PIN
staff-wrongPin = Falsche PIN
staff-locked = Warten Sie eine Minute.
staff-title = Personalseite
staff-restart = Neu starten
staff-health = Dieser Kiosk
staff-name = Name
staff-version = Version
staff-backend = Grafik
staff-frameRate = Bilder pro Sekunde
staff-screen = Bildschirm
staff-offline = Offline-Kopie
staff-voice = Stimme
staff-yes = Ja
staff-no = Nein
staff-none = Keine
staff-use = Nutzung
staff-day = Tag
staff-visits = Besuche
staff-minutes = Minuten
staff-saveCounts = Alle Zählungen als CSV speichern
staff-faults = Letzte Störungen
staff-restarted = Eine Maschine blieb stehen und wurde neu gestartet.
staff-graphicsLost = Die Grafikkarte fiel aus, und das Bild wurde neu aufgebaut.
staff-inputs = Eingaben testen
staff-inputsHow = Berühren Sie den Bildschirm, und drücken Sie jede Taste.
staff-pointer = Finger, Stift oder Maus
staff-keys = Tasten
staff-gamepad = Gamepad { $number }
staff-bell = Klingeln
staff-camera = Kamera testen
