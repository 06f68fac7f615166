# German. Model-translated, and not reviewed by a native speaker.

## Files that are refused

picture-not-a-picture = das ist kein SVG-Bild, kein HP-GL-Plot und kein Foto
picture-too-many-points = das Bild hat mehr als die erlaubten { $most } Punkte
picture-list = { $first }; { $second }
picture-nothing-but-skipped = es gibt nichts zu zeichnen; übergangen: { $skipped }
picture-nothing = es gibt nichts zu zeichnen
picture-bad-xml = das ist kein wohlgeformtes XML: { $detail }
picture-elements-too-deep = Elemente sind tiefer als { $most } Stufen verschachtelt
picture-copies-too-large = seine Kopien ergeben mehr, als erlaubt ist
picture-copies-too-deep = Kopien sind tiefer als { $most } Stufen verschachtelt oder kopieren sich selbst
picture-blank-screen = auf dem Bildschirm leuchtet nichts, also gibt es nichts abzuspielen
picture-pdf = das ist eine PDF- oder PostScript-Datei, die sich nicht lesen lässt: exportiere die Seite als SVG oder PNG
picture-not-svg = das ist XML, aber kein SVG: es beginnt mit <{ $name }>
picture-bad-svg = dieses SVG lässt sich nicht zeichnen: { $detail }
picture-bad-gzip = dieses gepackte SVG ist beschädigt oder unvollständig
picture-unpacks-too-large = entpackt ist es größer als die Grenze von { $megabytes } MB
picture-clips-too-intricate = seine Beschnittpfade und Masken sind zu verwickelt: exportiere es als PNG
picture-photograph-format = das ist keine PNG-, JPEG-, GIF- oder WebP-Datei: speichere das Foto in einem dieser Formate
picture-bad-photograph = dieses Foto ist beschädigt oder unvollständig: { $detail }
picture-undecodable = dieses Foto ist beschädigt oder unvollständig
picture-link-damaged = dieser Link wurde abgeschnitten oder verändert, darum lässt sich sein Bild nicht zeigen; lass ihn dir noch einmal geben
picture-too-many-pixels = es hat { $width } × { $height } Pixel, mehr als die erlaubten { $megapixels } Millionen: speichere eine kleinere Kopie
picture-pixel-count = { $bytes } Bytes sind nicht { $width } × { $height } Pixel zu je vier Bytes
picture-no-decoders = diese Fassung kann keine Fotos lesen
picture-text-too-long = einer seiner Texte ist länger als die erlaubten { $most } Zeichen
picture-could-be = ein Bild könnte

## What a file had that was passed over

picture-skipped =
    { $times ->
        [one] { $what }
       *[other] { $what } ({ $times }-mal)
    }
picture-odd-character = ein Zeichen, das der Schrift fehlt
picture-code-page = Buchstaben in einer anderen Codepage als Windows-1252 (speichere die Datei als UTF-8)
picture-element = <{ $name }>
picture-background = ein Hintergrund
picture-query = eine Anfrage an den Plotter
picture-command = { $verb } mit { $count } Zahlen
picture-text-as-clip = die Formen von Buchstaben, die als Beschnitt oder Maske dienen
picture-printer-data = Text oder eine Bitmap in der eigenen Sprache des Druckers
picture-charset = ein Buchstabe aus Zeichensatz { $number }, der als ASCII gezeichnet wird
picture-no-terminator = das Ende einer Beschriftung ohne Schlusszeichen
picture-later-pages =
    { $count ->
        [one] die Seite nach der ersten
       *[other] die { $count } Seiten nach der ersten
    }
picture-later-frames = die Einzelbilder nach dem ersten
picture-cut-short = das Ende des Fotos, das in der Datei fehlt

## What a machine had no room for

picture-detail = Einzelheiten unter { NUMBER($size, minimumFractionDigits: 1) } Punkten
picture-lines-lost = { $lost } von { $count } Linien
picture-crowded-lines = einige Striche in jeder der { $count } Zeilen, die mehr als sechzehn Wörter brauchten
picture-labels-lost = { $lost } Beschriftungen, für die unter den { $columns } × 20 Zeichen kein Platz war
picture-gaps-lost = die Lücken in gestrichelten Linien
picture-grid-thinned = { $lost } der { $count } Punkte und Striche im Gitter
picture-grid-crowded =
    { $count ->
        [one] ein Teil des Gitters in einer Zeile
       *[other] ein Teil des Gitters in { $count } Zeilen
    }
picture-shading-lost = das Innere einiger gefüllter Flächen

## Whole sentences, for the page

conversion-skipped = Nicht alles in dieser Datei ließ sich zeichnen. Übergangen: { $what }.
conversion-leftOut = Dafür hatte diese Maschine keinen Platz: { $what }.
conversion-failed = Dieses Bild ließ sich nicht umwandeln. Vielleicht braucht es mehr Speicher, als der Browser erlaubt.
