# German. Model-translated, and not reviewed by a native speaker.

## The demos. Words in capitals are drawn by the machine, and stay as they are.

demo-cdc270-chain-title = Bänderkette
demo-cdc270-chain-invitation = Nimm mit den Tasten Ringe weg, bis das Flimmern aufhört.
demo-cdc270-chain-placard = Jeder Ring dieses Musters hat eine eigene Spur auf der Trommel und endet mit einem Byte, das die Konsole zur nächsten schickt. So passt mehr hinein, aber das hat seinen Preis: Bei vier Spuren wird jeder Ring nur siebeneinhalbmal pro Sekunde gezeichnet. Der blaue Blitz flimmert, und dazwischen muss das gelbe Nachleuchten das Bild zusammenhalten.
demo-cdc270-chain-description = Vier Ringe aus feinen Schleifen, wie das Muster auf einem Geldschein, die nacheinander blau aufblitzen.
demo-cdc270-chain-button-1 = Einer weg
demo-cdc270-chain-button-2 = Einer weg
demo-cdc270-chain-button-3 = Einer weg

demo-cdc270-consoles-title = Drei Konsolen
demo-cdc270-consoles-invitation = Besuch jede Konsole und teile dann ihre Ebene mit einer Taste.
demo-cdc270-consoles-placard = Eine Trommel konnte drei Menschen zugleich bedienen. Alle drei Konsolen folgen hier derselben Spur, und doch sieht jede eine andere Zeichnung. Besondere Bytes auf der Trommel sagen einer Konsole, sie solle kurz wegschauen oder die Spur wechseln, ganz ohne den Computer. Jede Taste ändert zwei dieser Bytes, und eine private Ebene erscheint auf allen Schirmen. Das Gebäude ist erfunden.
demo-cdc270-consoles-description = Ein Grundriss auf einem runden Bildschirm. Konsole 1 zeigt dazu die Möbel, Konsole 2 die Kabel und Konsole 3 die Rohre.
demo-cdc270-consoles-button-1 = Möbel
demo-cdc270-consoles-button-2 = Kabel
demo-cdc270-consoles-button-3 = Rohre

demo-cdc270-drafting-title = Reißbrett
demo-cdc270-drafting-invitation = Zieh im Rahmen, um zu zeichnen. Tipp auf ein Wort für ein Werkzeug.
demo-cdc270-drafting-placard = Konstruieren am Computer, im Jahr 1965. Die Wörter um den Rahmen sind Knöpfe aus Licht: Der Griffel sieht einen, und die Bytes dahinter sagen dem Computer, welchen. Die Trommel zeichnet das Bild von allein neu, dreißigmal pro Sekunde. Vom ursprünglichen Programm haben wir keine Kopie gefunden und es darum nach dem Handbuch neu geschrieben. Der Computer, auf dem es lief, ist nicht nachgebildet.
demo-cdc270-drafting-description = Ein runder Bildschirm mit einem quadratischen Rahmen, darin die technische Zeichnung einer Halterung, und auf beiden Seiten Spalten mit Befehlswörtern.
demo-cdc270-drafting-button-1 = Raster
demo-cdc270-drafting-button-2 = Gerade
demo-cdc270-drafting-button-3 = Kopie
demo-cdc270-drafting-button-4 = Löschen
demo-cdc270-drafting-button-5 = Weg
demo-cdc270-drafting-button-6 = Zeigen
demo-cdc270-drafting-button-7 = Alles

demo-cdc270-lag-title = Träger Strahl
demo-cdc270-lag-invitation = Dreh am Regler, hetz den Strahl und sieh, wie er Kurven schneidet.
demo-cdc270-lag-placard = Der Strahl wird von Magnetspulen gelenkt und kommt nicht hinterher. In der Zeit eines Bytes schafft er nur den halben Weg zu seinem Ziel. Beide Reihen verlangen dieselben Formen. Oben fügt das Programm Wartebytes ein, damit der Strahl ankommen kann. Unten nicht: Die Ecken werden rund, und der Strahl leuchtet schon, während er noch unterwegs ist.
demo-cdc270-lag-description = Ein Quadrat, ein Stern und fünf Balken, zweimal gezeichnet: oben scharf, unten mit runden Ecken und verirrten Streifen.
demo-cdc270-lag-button-1 = Oben eilig
demo-cdc270-lag-button-2 = Alle ruhig
demo-cdc270-lag-knob-0 = Tempo

demo-cdc270-picking-title = Griffelblick
demo-cdc270-picking-invitation = Berühre eine Linie und sieh die vier Bytes, die der Computer bekommt.
demo-cdc270-picking-placard = Ein Lichtgriffel bemerkt nur einen Blitz, wenn der Strahl vorbeikommt. Woher weiß der Computer dann, was du berührt hast? Auf der Trommel folgen jedem Teil des Bildes Bytes, die ihn benennen. Sieht der Griffel Licht, bekommt der Computer den Ort des Strahls und die nächsten solchen Bytes. Wo das Glas dunkel ist, schwenkt unser Programm den Strahl umher, bis der Griffel ihn sieht.
demo-cdc270-picking-description = Die Umrisse eines Hauses, eines Baums und eines Boots. Darunter zeigen vier Kästchen die Zahlen, die zum Computer gehen, und Wörter nennen den berührten Teil.

demo-cdc270-toolpath-title = Fräsbahn
demo-cdc270-toolpath-invitation = Zeichne eine Form in den Rahmen und tipp dann auf CUT.
demo-cdc270-toolpath-placard = Von 1965 bis 1967 führten Ingenieure bei Lockheed in Georgia Schneidwerkzeuge mit dem Lichtgriffel um Flugzeugteile herum. Heraus kam ein Band, das einer Fräsmaschine sagte, wie sie das Teil schneiden soll. Auf der Digigraphic durften solche Programme die Zeichnung lesen und eigene Knöpfe hinzufügen. Dieses ist von uns. Es führt einen runden Fräser genau an deiner Form entlang und misst den Weg und die Fläche darin.
demo-cdc270-toolpath-description = Der Umriss einer Halterung, um den ein kleiner Kreis rollt und eine Bahn hinterlässt. Zahlen darunter nennen Länge und Fläche der Bahn.
demo-cdc270-toolpath-knob-0 = Fräsergröße

demo-dec338-curves-title = Kurven
demo-dec338-curves-invitation = Stimm zwei Wellen mit den Knöpfen. Probier dann den zweiten Schirm.
demo-dec338-curves-placard = Die 338 hat eine Betriebsart nur für Kurven: Gib ihr eine Liste von Höhen, und sie rückt von allein weiter. Unser Programm zeichnet zwei wandernde Wellen und ihre Summe. Mach sie gleich, dann steht die Summe still und atmet. Eine 338 konnte bis zu sieben weitere Schirme betreiben, jeden mit eigenem Bild. Auf dem zweiten hier bewegt eine Welle den Punkt hin und her, die andere auf und ab.
demo-dec338-curves-description = Zwei gepunktete Sinuswellen gleiten gegeneinander, über einer dritten Kurve, ihrer Summe. Jede Knopfgruppe gibt einer Welle eine bis sechs Schwingungen. Ein zweiter Schirm trägt die eine Welle gegen die andere auf, als Schleifenfigur, die sich zu drehen scheint.
demo-dec338-curves-button-0 = A 1
demo-dec338-curves-button-1 = A 2
demo-dec338-curves-button-2 = A 3
demo-dec338-curves-button-3 = A 4
demo-dec338-curves-button-4 = A 5
demo-dec338-curves-button-5 = A 6
demo-dec338-curves-button-6 = B 1
demo-dec338-curves-button-7 = B 2
demo-dec338-curves-button-8 = B 3
demo-dec338-curves-button-9 = B 4
demo-dec338-curves-button-10 = B 5
demo-dec338-curves-button-11 = B 6

demo-dec338-duel-title = Duell
demo-dec338-duel-invitation = Drück einen Knopf und flieg das Schiff. Vorsicht, der Stern!
demo-dec338-duel-placard = Zwei Schiffe kreisen um einen Stern, der alles anzieht, auch Torpedos. Der Computer fliegt beide, bis du eines übernimmst, indem du einen seiner Knöpfe drückst. Jemand anders kann das zweite nehmen. Sprung bringt dich zurück auf eine sichere Bahn. Das Programm zeichnet keine Schweife. Das ist das Glas selbst, das noch leuchtet, wo der Strahl war. Wir haben dieses Spiel für das Museum geschrieben.
demo-dec338-duel-description = Eine Rakete und ein pfeilförmiges Schiff umkreisen zwischen blassen Sternen einen lodernden Stern und ziehen leuchtende Spuren. Ihre Torpedos biegen um den Stern, und bei einem Treffer zerstieben sie in Funken. Die Punkte stehen in den oberen Ecken.
demo-dec338-duel-button-0 = Links
demo-dec338-duel-button-1 = Rechts
demo-dec338-duel-button-2 = Schub
demo-dec338-duel-button-3 = Feuer
demo-dec338-duel-button-4 = Sprung
demo-dec338-duel-button-6 = Links
demo-dec338-duel-button-7 = Rechts
demo-dec338-duel-button-8 = Schub
demo-dec338-duel-button-9 = Feuer
demo-dec338-duel-button-10 = Sprung
demo-dec338-duel-seat-0 = Rakete
demo-dec338-duel-seat-1 = Pfeil

demo-dec338-fractal-title = Fraktal
demo-dec338-fractal-invitation = Zieh an einem Ring, und der ganze Baum folgt.
demo-dec338-fractal-placard = Jeder Ast gabelt sich genau wie der Stamm, darum bestimmen zwei Ringe die Form aller 254. Der Bildschirm kann eine Zeichnung für eine andere unterbrechen und sich den Rückweg merken. Unser Programm nutzt das sieben Stufen tief: Eine Gabel zeichnet einen Ast, ruft eine kleinere Gabel auf und kehrt zurück. Kleine Bewegung, große Wirkung. Findest du eine Spirale?
demo-dec338-fractal-description = Ein Baum wiegt sich sanft. Sein Stamm gabelt sich, und jeder Ast gabelt sich wieder, siebenmal hintereinander. An der Spitze der ersten beiden Äste sitzt je ein Ring. Zieht man daran, biegen sich alle Äste gleich, zu Farnen, Kronen und Gittern.
demo-dec338-fractal-button-0 = Eiche
demo-dec338-fractal-button-1 = Krone
demo-dec338-fractal-button-2 = Irrweg
demo-dec338-fractal-button-3 = Farn
demo-dec338-fractal-button-4 = Reif
demo-dec338-fractal-button-5 = Wabe
demo-dec338-fractal-button-6 = Brise

demo-dec338-mirrors-title = Spiegel
demo-dec338-mirrors-invitation = Tipp, um zu zielen. Weckt ein Strahl alle drei Fledermäuse?
demo-dec338-mirrors-placard = Diesem Bildschirm konnte man sagen, er solle eine Linie immer weiter ziehen, bis sie an den Rand stößt. Unser Programm macht die Ränder zu Spiegeln: Jedes Mal, wenn der Strahl anhält, kehrt es eine Richtung um und schickt ihn weiter. Der Computer rechnet nie aus, wo das Licht landet. Um eine Fledermaus umzudrehen, lässt er den Bildschirm die Zeichnung durchsuchen und jede Linie zeigen, die zu ändern ist.
demo-dec338-mirrors-description = Ein Lichtstrahl läuft von einer Lampe im Zickzack durch einen quadratischen Raum und leuchtet grün nach. Drei Fledermäuse hängen an der Decke, und jede richtet sich auf, solange der Strahl sie berührt.
demo-dec338-mirrors-button-0 = Links
demo-dec338-mirrors-button-1 = Rechts
demo-dec338-mirrors-button-12 = Neue Plätze

demo-dec338-overload-title = Überlast
demo-dec338-overload-invitation = Berühre das Glas, und es schneit. Wie viel schafft die Maschine?
demo-dec338-overload-placard = Hier gibt es nur einen einzigen Lichtpunkt. Er muss immer wieder durch das ganze Bild rasen, etwa 30-mal pro Sekunde, sonst ertappt ihn dein Auge. Jede Schneeflocke macht die Runde länger. Unser Programm stoppt seine Zeit am Brummen des Stromnetzes und zeigt das Ergebnis. Mach weiter und sieh zu, wie das Bild erst dunkler wird und dann flimmert.
demo-dec338-overload-description = Schneeflocken füllen den Schirm in einer Spirale oder dort, wo der Griffel hintippt. Eine große Zahl und eine Anzeige nennen die Bilder pro Sekunde. Mit jeder Flocke sinkt die Zahl, und das Bild wird dunkler und flimmert.
demo-dec338-overload-button-0 = 1 mehr
demo-dec338-overload-button-1 = 10 mehr
demo-dec338-overload-button-2 = 1 weg
demo-dec338-overload-button-3 = Alle weg

demo-dec338-paper-title = Seekarte
demo-dec338-paper-invitation = Segle mit den Knöpfen zum Schatz. Verirrt? Probier den Zoom.
demo-dec338-paper-placard = Die 338 kann auf ein Blatt von 75 Zoll im Quadrat zeichnen, fast zwei Meter, und ihr Schirm zeigt nur ein Vierundsechzigstel davon. Der Zoom quetscht das ganze Blatt aufs Glas; dein Ausschnitt liegt dann unten links. Der Bildschirm verschiebt diese Karte ganz allein und zählt auf seinen eigenen Lampen mit, während der Computer nichts tut. Die Inseln haben wir erfunden, die Ungeheuer auch.
demo-dec338-paper-description = Ein Teil einer großen erfundenen Seekarte, mit einem Segelschiff am Anfang einer gestrichelten Route. Die Knöpfe schieben sie vorbei an Inseln, einem Leuchtturm, einem Vulkan, Walen und Seeschlangen, alle beschriftet, bis zu einer Schatztruhe im Nordosten. Der Zoom zeigt die Umrisse der ganzen Karte.
demo-dec338-paper-button-0 = West
demo-dec338-paper-button-1 = Ost
demo-dec338-paper-button-2 = Nord
demo-dec338-paper-button-3 = Süd
demo-dec338-paper-button-4 = Start

demo-dec338-sketchpad-title = Skizzen
demo-dec338-sketchpad-invitation = Drück aufs Glas und zeichne.
demo-dec338-sketchpad-placard = Ein Lichtgriffel weiß nicht, wo er ist. Er kann nur sagen: „Gerade eben habe ich Licht gesehen.“ Darum hält dieses Programm, das wir für die Maschine geschrieben haben, ein kleines Kreuz unter dem Griffel und schiebt es nach, sobald er aus der Mitte rutscht. Verliert es dich, finden dich die blassen Punkte wieder. Zeichnest du viel, wird das Bild dunkler: Der Strahl muss jede Linie immer wieder nachziehen.
demo-dec338-sketchpad-description = Ein Segelboot unter dem Mond, in blassblauen Linien über einem Netz schwacher Punkte, mit einem kleinen Kreuz, das dem Griffel folgt.
demo-dec338-sketchpad-button-0 = Malen
demo-dec338-sketchpad-button-1 = Linie
demo-dec338-sketchpad-button-2 = Radierer
demo-dec338-sketchpad-button-3 = Leeren

demo-dec338-solid-title = Körper
demo-dec338-solid-invitation = Wisch übers Glas, um ihn zu drehen. Lass los, und er dreht sich weiter.
demo-dec338-solid-placard = Der Bildschirm weiß nichts von Tiefe. Dreißigmal pro Sekunde rechnet die kleine PDP-8 aus, wohin jede Ecke gewandert ist, und lässt die nahen Kanten heller leuchten als die fernen. Der Griffel sieht nur Licht, darum wirft unser Programm ein ganz schwaches Netz über das Glas, um ihn zu finden. Schau genau hin, vielleicht siehst du die Fäden.
demo-dec338-solid-description = Ein Dodekaeder aus Draht dreht sich langsam, die nahen Kanten hell, die fernen dunkel. Der Griffel dreht und kippt es. Knöpfe verwandeln es in ein Ikosaeder, einen Würfel im Würfel, einen Stern, eine Rakete oder ein Haus.
demo-dec338-solid-button-0 = 12 Seiten
demo-dec338-solid-button-1 = 20 Seiten
demo-dec338-solid-button-2 = Würfel
demo-dec338-solid-button-3 = Stern
demo-dec338-solid-button-4 = Rakete
demo-dec338-solid-button-5 = Haus

demo-hp1349-analyser-title = Spektrum
demo-hp1349-analyser-invitation = Dreh an den Reglern und such das Radioband ab.
demo-hp1349-analyser-placard = Dieser Bildschirm wurde für den Einbau in andere Geräte gemacht. Hier gehört er zu einem Spektrumanalysator, den wir geschrieben haben und der erfundenen Radiosendern lauscht: Jede Spitze ist ein Signal. Das Gitter wird nur einmal geschickt, und der Bildschirm zeichnet es von allein neu. Das Gerät schickt bloß die neue Kurve mit ihren Zahlen und ändert dann ein einziges Wort, um sie gegen die alte zu tauschen.
demo-hp1349-analyser-description = Eine grüne Kurve auf einem Gitter: Scharfe Spitzen ragen aus zitterndem Rauschen, mit einer Marke auf der höchsten.
demo-hp1349-analyser-button-0 = Spitze
demo-hp1349-analyser-button-1 = Halten
demo-hp1349-analyser-button-2 = Gitter
demo-hp1349-analyser-knob-0 = Mitte
demo-hp1349-analyser-knob-1 = Breite
demo-hp1349-analyser-knob-2 = Filter
demo-hp1349-analyser-knob-3 = Marke

demo-hp1349-direct-title = Ohne Speicher
demo-hp1349-direct-invitation = Lass den Computer rechnen und sieh, was aus dem Bild wird.
demo-hp1349-direct-placard = Den 1349 gab es in zwei Modellen. Dieses hier, das A, hat keinen Speicher: Es zeichnet jede Linie, wenn sie ankommt, und vergisst sie dann. Sein Computer muss also das ganze Bild immer wieder schicken. Gib ihm etwas anderes zu tun, und der Schirm wird dunkel. Schalte nun auf das D um, das sich das Bild selbst merkt. Die Stoppuhr bleibt zwar immer noch stehen, aber du siehst sie.
demo-hp1349-direct-description = Eine grüne Stoppuhr mit einem kreisenden Zeiger. Sie verschwindet, während der Computer Primzahlen zählt, und kommt mit der Antwort zurück.
demo-hp1349-direct-button-0 = Kurz rechnen
demo-hp1349-direct-button-1 = Lang rechnen

demo-hp1349-flight-title = Talflug
demo-hp1349-flight-invitation = Lenk mit den Pfeilen und flieg durch die Tore.
demo-hp1349-flight-placard = Ein Spiel von uns, im Stil der Vektorgrafik der frühen Achtziger. Hier gibt es keine Pixel: Der Strahl fährt jede Linie entlang, darum ist jede Kante gestochen scharf. Der Bildschirm hat einen Befehl für Messkurven, ein Wort pro Punkt, und der zeichnet die Berge. Nahe Grate verdecken die fernen, weil der Strahl dunkel hinter ihnen vorbeizieht.
demo-hp1349-flight-description = Grüne Bergkämme rollen auf beiden Seiten eines Tals auf dich zu, vorn ein sechseckiges Tor, unten der Punktestand.
demo-hp1349-flight-button-0 = Links
demo-hp1349-flight-button-1 = Rechts
demo-hp1349-flight-button-2 = Steigen
demo-hp1349-flight-button-3 = Sinken

demo-hp1349-sampler-title = Musterblatt
demo-hp1349-sampler-invitation = Dreh die Last auf und sieh, wie das ganze Bild dunkler wird.
demo-hp1349-sampler-placard = Alles, was dieser Bildschirm zeichnen kann: Buchstaben in vier Größen und Richtungen, fünf Linienarten, drei Helligkeiten und vier Geschwindigkeiten. Die Buchstabenformen sind von uns. Der Regler Last fügt unsichtbare Linien hinzu, bis der Strahl nicht mehr nachkommt und das Bild verblasst. Brummen ist der Magnetismus naher Stromleitungen, der das Bild schwimmen lässt. Externer Sync hilft dagegen, denn er zeichnet im Takt des Netzes. Zieh das Kabel, dann kommt ein Testbild.
demo-hp1349-sampler-description = Ein grünes Musterblatt: Reihen von Buchstaben und Symbolen, gestrichelte und gepunktete Linien und Balken, die nach rechts heller werden.
demo-hp1349-sampler-knob-0 = Last

demo-hp1349-smith-title = Smith-Diagramm
demo-hp1349-smith-invitation = Dreh an den Reglern, bis die Schleife durch die Mitte läuft.
demo-hp1349-smith-placard = An diesem runden Diagramm sehen Funkingenieure, wie viel von einem Signal eine Antenne zurückwirft. In der Mitte wird nichts reflektiert, am Rand alles. Die Marke wandert durch die Frequenzen einer Schaltung, die wir simulieren. Jede Kurve ist eine Kette kurzer gerader Linien, und die blassen sind auch deshalb blass, weil der Strahl heruntergedreht ist.
demo-hp1349-smith-description = Ein rundes grünes Diagramm aus ineinanderliegenden Kreisen und Bögen, mit einer hellen Schleife und einer Marke, die daran entlangläuft.
demo-hp1349-smith-knob-0 = Last
demo-hp1349-smith-knob-1 = Q
demo-hp1349-smith-knob-2 = Länge

demo-saskatchewan-canada-title = Kanada
demo-saskatchewan-canada-invitation = Tipp auf eine Provinz: Sie leuchtet auf und nennt ihren Namen.
demo-saskatchewan-canada-placard = Dieser Bildschirm wurde für Kartenzeichner gebaut, und die Abschlussarbeit dazu zeigt ein einziges Bild: einen Teil Kanadas. Sein Erbauer hatte nur einen Schwarz-Weiß-Monitor und prüfte die drei Farben einzeln oder zusammen, in Weiß. Hier ist unsere eigene Karte, in Farbe, mit Umrissen von Natural Earth und den Territorien aus der Zeit vor Nunavut. Jede Zeile besteht aus nur sechzehn Zahlen, die sagen, wo Farben anfangen und aufhören.
demo-saskatchewan-canada-description = Eine Karte von West- und Nordkanada in leuchtenden Farbflächen. Eine Provinz leuchtet gelb, und ihr Name steht darunter.

demo-saskatchewan-contours-title = Tiefenlinien
demo-saskatchewan-contours-invitation = Eine Zahl steht auf der falschen Seite einer Linie. Tipp sie an!
demo-saskatchewan-contours-placard = Jede Zahl ist eine Wassertiefe. Ein Computer hat Linien zwischen die flachen und die tieferen Stellen gezogen, aber stimmen sie? Die Abschlussarbeit schlägt eine schnelle Probe vor: die Tiefen einfärben und hinsehen. In unserem erfundenen Meer sollte jede Farbe in ihrer Bahn bleiben, und auf jeder Karte hat der Computer eine Tiefe falsch abgeschrieben. Versuch jetzt, sie in Schwarz-Weiß zu finden.
demo-saskatchewan-contours-description = Ein grünes Ufer und neun Reihen von Tiefen in Rot, Gelb, Hellblau und Dunkelblau. Drei gewundene Linien trennen die Farben, aber eine Zahl steht auf der falschen Seite.

demo-saskatchewan-paint-title = Malen
demo-saskatchewan-paint-invitation = Wähl eine Farbe und mal. Drängel dich zu den Ballons, und einer platzt!
demo-saskatchewan-paint-placard = Jede Zeile dieses Bildschirms hat Platz für sechzehn Zahlen: genug für acht Farbstreifen. Willst du einen neunten, verschwindet der ganz rechts. Die Abschlussarbeit beschreibt ein Malprogramm, das so arbeitete, aber nie ganz fertig wurde. Darum haben wir ein eigenes geschrieben. Der Balken oben zeigt, wie voll deine Zeile ist. Das leere Kästchen ist ein Radierer, und das Kreuz löscht alles.
demo-saskatchewan-paint-description = Acht Luftballons an Schnüren stehen im Gras, unter einer Wolke und einer Sonne. Darunter sind sechs Malfarben, ein Radierer und ein Kreuz, das das Bild löscht.

demo-saskatchewan-soundings-title = Loten
demo-saskatchewan-soundings-invitation = Steuere das Boot und lote das Meer aus. Findest du das Wrack?
demo-saskatchewan-soundings-placard = Eine Seekarte ist voller Zahlen, und jede ist eine Tiefe. In nur einer Farbe, sagt die Abschlussarbeit, muss man sie einzeln lesen. Färbt man sie nach der Tiefe, tritt die Form des Meeresbodens hervor. Unser Programm probiert das auf einem erfundenen Meer: Rot ist gefährlich flach, Blau ist tief, und ein rosa Kreuz ist ein Wrack. Schalte auf den Schwarz-Weiß-Monitor um und sieh, wie viel verloren geht.
demo-saskatchewan-soundings-description = Ein kleines Segelboot kreuzt über ein dunkles Meer und lässt Tiefenzahlen zurück. Ihre Farben bilden Ringe, von roten Untiefen über Gelb und Grün bis zu tiefem Blau.

demo-saskatchewan-thesis-title = Erste Karte
demo-saskatchewan-thesis-invitation = Schalte die Farbe ein, die sein Erbauer nie sah. Zeichnen geht auch.
demo-saskatchewan-thesis-placard = Die Abschlussarbeit zeigt ein einziges Bild: einen Teil Kanadas, etwa 150 Punkte breit, auf einem Digitalisiertablett nachgefahren und so gespeichert, wie er hereinkam. Einen Farbmonitor gab es nicht, darum wurden die drei Farben in Schwarz-Weiß geprüft, einzeln oder zusammen. Dies ist jener Versuch, im selben kleinen Speicher, mit Programm und Karte von uns. Küsten sind grün, Grenzen rot und Wasser blau. Probier eine nach der anderen.
demo-saskatchewan-thesis-description = Eine kleine Umrisskarte der vier westlichen Provinzen Kanadas entsteht in Weiß: erst die Küsten, dann die Grenzen, dann Seen und Flüsse.

demo-vt8e-chart-title = Diagramm
demo-vt8e-chart-invitation = Pfeil nach oben fügt eine Welle hinzu. Links und rechts ändern die Form.
demo-vt8e-chart-placard = Zähl genug sanfte Wellen zusammen, und du bekommst ein Rechteck oder die Zähne einer Säge. Unser Programm rechnet, während du zusiehst. Das VT8-E kann Buchstaben oder Punkte zeigen, aber nie beides zugleich. Darum zeigt es eine Sechzigstelsekunde lang die Beschriftung und in der nächsten die Kurve. Dein Auge setzt beides zusammen. Das leichte Flirren verrät den Trick.
demo-vt8e-chart-description = Eine schattierte Kurve in einem Diagramm von 0 bis 360 Grad. Mit jeder weiteren Sinuswelle kräuselt sie sich zu einem Rechteck, einem Sägezahn, einem Dreieck oder zwei Nadeln.

demo-vt8e-life-title = Leben
demo-vt8e-life-invitation = Beweg den Rahmen mit den Pfeilen. 1, 2, 3 oder 4 setzt ein Wesen aus.
demo-vt8e-life-placard = Jedes Kästchen folgt denselben zwei Regeln. Mit drei Nachbarn wird es geboren. Mit zwei oder drei lebt es weiter. Mehr ist nicht geplant, und doch kriecht, pulst und kracht es. Im Grafikbetrieb zeigt das VT8-E einen Punkt für jedes Bit im Speicher, also zeichnet unser Programm, indem es einfach Zahlen ändert. Drück 5 für eine neue Welt oder die Leertaste für einen Funken, und sieh, was er auslöst.
demo-vt8e-life-description = Kleine leuchtende Kästchen kriechen und pulsieren im Spiel des Lebens. Eine Kanone schießt Gleiter zwischen zwei pulsierenden Sternen hindurch, und ein gepunkteter Rahmen zeigt, wo das nächste Wesen landet.

demo-vt8e-notes-title = Zettel
demo-vt8e-notes-invitation = Tipp eine Nachricht, drück RETURN und schau auf Terminal 2.
demo-vt8e-notes-placard = Ein Computer konnte vier dieser Terminals betreiben, und jedes zeigte seinen eigenen Teil des Speichers. Um einen Zettel weiterzureichen, kopiert unser Programm ihn also einfach von einem Teil in einen anderen. Das Terminal hat nur kleine Großbuchstaben, 64 pro Reihe, und die riesigen Buchstaben sind daraus gebaut. Wozu der Schalter Sense dient, überlässt das Handbuch dem Programm. Unseres schickt damit jeden Zettel zum Drucker.
demo-vt8e-notes-description = Eine Nachricht vom anderen Terminal zieht in großen Buchstaben aus kleinen Zeichen vorbei. Darunter steht die Nachricht, die gerade getippt wird, und dann eine Liste der letzten vier.

demo-vt8e-snake-title = Schlange
demo-vt8e-snake-invitation = Lenk mit den Pfeiltasten. Friss die Äpfel.
demo-vt8e-snake-placard = Das VT8-E hat vier Tasten für den Cursor und eine Glocke. Das reicht für ein Spiel, fanden wir, und haben dieses geschrieben. Jeder Apfel macht die Schlange länger, und je länger sie wird, desto schneller ist sie. Lässt man sie in Ruhe, spielt sie allein. Sie denkt aber immer nur einen Schritt voraus und verknotet sich früher oder später. Kannst du es besser?
demo-vt8e-snake-description = Eine Schlange aus leuchtenden Kästchen windet sich in einem gestrichelten Rand auf einen Apfel zu, darüber der Punktestand.

demo-vt8e-typewriter-title = Schreiben
demo-vt8e-typewriter-invitation = Tipp irgendetwas. Drück =, um das Geheimnis zu sehen.
demo-vt8e-typewriter-placard = Dieses Terminal merkt sich nichts. Sechzigmal pro Sekunde liest es jeden Buchstaben frisch aus dem Speicher des Computers, wo ein paar übrige Bits ihn hell, blinkend, blitzend oder unsichtbar machen können. Alles andere ist Sache eines Programms, und dieses haben wir geschrieben: Es bewegt den Cursor, radiert Fehler aus, rollt die Seite weiter und läutet kurz vor dem Rand. Hinterlass doch jemandem ein Geheimnis.
demo-vt8e-typewriter-description = Eine Seite bläulich weißer Großbuchstaben unter einem großen HELLO, mit einem Rätsel, einem blinkenden Cursor und einer Liste von vier Tinten: hell, blinkend, blitzend und geheim.
