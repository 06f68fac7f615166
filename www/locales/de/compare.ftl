# German. Model-translated, and not reviewed by a native speaker.

## Side by side

compare-tagline = Ein Bild, und fünf Arten, es mit einem einzigen Lichtpunkt zu zeichnen. Mach dein eigenes.
compare-tube = { $machine }: das Bild
compare-words = Wörter Speicher
compare-refreshes = Bilder pro Sekunde
compare-gaveUp = Weggelassen: { $what }.
compare-nothingLost = Alles hatte Platz.
compare-open = An der Maschine öffnen
compare-back = Zurück zu allen fünf

## How each machine draws

compare-way-cdc270 = Folgt den Linien in winzigen Schritten, von einer Trommel gelesen.
compare-way-dec338 = Folgt den Linien und führt ihre Liste als Programm aus.
compare-way-saskatchewan = Fegt wie ein Fernseher, mit sechzehn Wörtern pro Zeile.
compare-way-vt8e = Fegt wie ein Fernseher, mit einem Bit pro Punkt.
compare-way-hp1349 = Gleitet von Punkt zu Punkt, aus eigenem Speicher.

## What each gives up of any photograph

compare-photograph-cdc270 = Die Farben sind weg, und aus dem Rest wurden Linien.
compare-photograph-dec338 = Die Farben sind weg, und aus dem Rest wurden Linien.
compare-photograph-saskatchewan = Die Feinheiten sind weg, und alle Farben bis auf wenige.
compare-photograph-vt8e = Die Farben sind weg: Jeder Punkt ist nur an oder aus.
compare-photograph-hp1349 = Die Farben sind weg, und aus dem Rest wurden Linien.

## Making a picture

compare-desk = Mach ein Bild
compare-scribble = Kritzle hier
compare-clear = Leeren
compare-word = Tipp ein Wort
compare-file = Bild öffnen…
compare-fileHint = Ein Foto, eine SVG-Zeichnung oder ein HP-GL-Plot. Du kannst die Datei auch auf die Seite ziehen.
compare-slow = Alle fünf bremsen
compare-shade = Flächen schraffieren
compare-hint = Was du machst, wird für jede Maschine ein echtes Programm. Bremse sie dann und sieh fünf Punkten bei der Arbeit zu.
compare-slowHint = Drei Punkte folgen den Linien. Die anderen zwei fegen Zeile für Zeile über den Schirm und leuchten auf, wo sie das Bild kreuzen. Lange Pausen werden übersprungen.
compare-drawing = Wird gezeichnet…

## The camera

compare-camera = Zeichne mich
compare-cancel = Abbrechen
compare-cameraPrivate = Die Kamera macht ein einziges Bild, und nichts verlässt diesen Browser.
compare-cameraRefused = Die Kamera wurde nicht erlaubt. Erlaube sie im Browser oder mach dein Bild auf andere Weise.
compare-noCamera = Es gibt keine Kamera, die diese Seite nutzen kann. Du kannst dein Bild aber auf andere Weise machen.

## Links

compare-photographPrivate = Dieses Foto verlässt den Browser nie und kommt nie in einen Link.
compare-inLink = Der Link enthält das Bild selbst, darum wird nichts hochgeladen.
compare-photographNotInLink = Ein Foto kommt nie in einen Link. Dieser öffnet die Seite ohne es.
compare-tooLargeForLink = Dieses Bild ist zu groß für einen Link. Dieser öffnet die Seite ohne es.
