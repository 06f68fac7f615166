# German. Model-translated, and not reviewed by a native speaker.

storyPage-title = Mit Licht zeichnen
storyPage-tagline = Fünf alte Maschinen, ein flinker Punkt und etwa eine Viertelstunde
storyPage-chapters = Kapitel
storyPage-pauseAll = Bilder anhalten
storyPage-runAll = Bilder starten
storyPage-open = Öffnen
storyPage-openNamed = In der Werkstatt öffnen: { $figure }
storyPage-flickers = Dieses Bild kann flimmern. Zeigen
storyPage-doors = Jetzt bist du dran
storyPage-compare = Ein Bild auf allen fünf zeichnen
storyPage-needsScript = Mit JavaScript ist jede Abbildung hier eine laufende Maschine, und auch die Ausstellung öffnet sich.

story-spot-title = Ein einziger Punkt
story-spot-1 = Zwei Raumschiffe kreisen um einen Stern. Das hier ist der funktionierende Nachbau eines Computerbildschirms von 1967, und das Spiel läuft gerade jetzt darin. Da sind Schiffe, Sterne, Buchstaben und Funken, alles zugleich. So scheint es jedenfalls.
story-spot-figure-whole = Zwei Schiffe umkreisen auf einer DEC 338 einen Stern. In Zeitlupe entpuppt sich das ganze Bild als ein einziger wandernder Punkt.
figure-whole-control = Bremsen
figure-whole-undo = Zurück zur Echtzeit
figure-whole-reading =
    { $isSlow ->
        [1] { $times } × langsamer. Eine Sekunde dauert jetzt { $span }.
       *[0] Das ist Echtzeit.
    }
story-spot-2 = Da war nie ein Bild. Da ist ein einziger <beam>Lichtpunkt</beam>, an einer einzigen Stelle, und er hat es furchtbar eilig. Er besucht ein Schiff, dann einen Stern, dann einen Buchstaben, und ist wieder am Anfang, bevor dein Auge gemerkt hat, dass er weg war.
story-spot-3 = Einem Spiel zu folgen ist anstrengend, darum hier ein Boot. Schieb den Regler Stück für Stück und finde die Stelle, an der du nicht mehr an das Boot glaubst.
story-spot-figure-boat = Ein Segelboot aus zehn Linien. Ein Regler bremst die Maschine, bis man sieht, wie der Punkt sie zeichnet.
figure-boat-control = Langsamer
figure-boat-reading = Der Punkt dreht { $hertz } Runden in einer Sekunde der Maschine. Für dich dauert eine Runde jetzt { $span }.
story-spot-4 = Alles Weitere in dieser Geschichte folgt aus dieser einen Tatsache. Wenn du nur einen Punkt hast: Wohin schickst du ihn, und wie merkst du dir das? Fünf Maschinen gaben fünf verschiedene Antworten. Jede Abbildung mit einem Bildschirm ist eine dieser Maschinen, auf der ein echtes Programm läuft.

story-glass-title = Glas, das vergisst
story-glass-1 = Der Bildschirm ist das breite Ende einer Glasflasche, aus der die Luft gepumpt wurde. Am schmalen Ende dampft ein heißer Draht Elektronen aus, und die werden als dünner <beam>Strahl</beam> nach vorn geschleudert. Der Strahl ist unsichtbar. Aber das Glas ist innen mit einem Pulver beschichtet, dem <glow>Leuchtstoff</glow>, und der leuchtet überall auf, wo der Strahl ihn trifft.
story-glass-2 = Unterwegs lässt sich der Strahl zur Seite ziehen, und auch nach oben oder unten. Zweimal ziehen genügt, um jede Stelle auf dem Glas zu erreichen. Probier es aus: Zieh über den Schirm und versuch, deinen Anfangsbuchstaben zu schreiben.
story-glass-figure-steer = Ein Punkt auf einem dunklen Schirm, gelenkt mit zwei Reglern oder durch Ziehen. Daneben die Röhre von der Seite, mit ihrem abgelenkten Strahl.
figure-steer-control = Quer
figure-steer-control2 = Hoch
figure-steer-reading = Der Strahl steht { $x } nach rechts und { $y } nach oben.
figure-steer-gun = Glühdraht
figure-steer-pull = der Zug
figure-steer-glass = Leuchtstoff
story-glass-3 = Ärgerlich, oder? Der Anfang deines Buchstabens verblasst, bevor du am Ende bist. Der <glow>Leuchtstoff</glow> hält das Licht einen Augenblick fest, und dann vergisst er es.
story-glass-4 = Wie lange er sich erinnert, hängt vom Rezept ab, und die Rezepte haben Nummern. Hier zeichnet der <beam>Strahl</beam> eine halbe Sekunde lang einen Ring und geht dann aus. Die Kurve kommt von einem Lichtmesser, der an den Ring gehalten wird.
story-glass-figure-fade = Ein Ring wird gezeichnet und verblasst, auf einem von zwei Leuchtstoffen. Eine Kurve zeigt sein Licht im Lauf der Zeit.
figure-fade-control = Leuchtstoff
figure-fade-choice-0 = P7, leuchtet nach
figure-fade-choice-1 = P4, wie im Fernseher
figure-fade-reading =
    { $lingers ->
        [1] Ein blauer Blitz, dann ein gelbes Leuchten, das sekundenlang bleibt.
       *[0] Weiß, und fast im selben Augenblick weg, in dem der Strahl aufhört.
    }
story-glass-5 = P7 hat zwei Schichten. Die erste gibt einen kurzen blauen <beam>Blitz</beam>, und der lädt die zweite auf, die <glow>weiterleuchtet</glow> wie ein Leuchtsticker im Dunkeln. Daher hatten die Raumschiffe ihre Schweife. Das Programm hat sie nie gezeichnet.

story-redraw-title = Wieder und wieder
story-redraw-1 = Wenn das Glas vergisst, hilft nur eines: es immer wieder erinnern. Zeichne das Bild, und zeichne es noch einmal, bevor es weg ist. Jede Runde heißt Auffrischung. Wie viele brauchst du?
story-redraw-figure-redraw = Das Boot wird gezeichnet, dann ruht der Strahl. Ein Regler bestimmt, wie oft es neu gezeichnet wird.
figure-redraw-control = Wie oft
figure-redraw-reading =
    Auffrischungen pro Sekunde: { $hertz }. { $isSteady ->
        [1] Das Boot steht ruhig.
       *[0] Das Boot flimmert.
    }
story-redraw-2 = Irgendwo jenseits von zwei, drei Dutzend pro Sekunde gibt dein Auge auf und lässt die Blitze verschmelzen. Damit hat die Maschine ein knappes Taschengeld an Zeit. Ihr bleibt etwa eine Dreißigstelsekunde für alles, und jede Linie kostet etwas davon.
story-redraw-3 = Was passiert also, wenn du zu viel verlangst?
story-redraw-figure-strings = Gerade Linien bilden eine Kurve, wie bei einem Fadenbild. Ein Regler fügt mehr hinzu, und das Bild wird dunkler und flimmert dann.
figure-strings-control = Linien
figure-strings-reading =
    Linien: { $lines }. Auffrischungen pro Sekunde: { $hertz }. { $isSteady ->
        [1] Der Punkt kommt mit.
       *[0] Der Punkt kommt nicht mehr mit.
    }
story-redraw-4 = Nichts geht kaputt. Der <beam>Punkt</beam> braucht nur länger für seine Runde, wie ein Jongleur mit zu vielen Tellern. Quer durch den Raum siehst du, wie kompliziert eine Zeichnung ist: daran, wie schlimm sie flimmert.

story-price-title = Was Erinnern kostet
story-price-1 = Um ein Bild noch einmal zu zeichnen, muss die Maschine es irgendwo aufgeschrieben haben. Am naheliegendsten ist es, den Schirm in winzige Kästchen zu teilen, wie Karopapier, und für jedes eine Notiz zu führen: hell oder dunkel. So eine Notiz ist ein Bit. Computer bündeln ihre Bits zu kleinen Päckchen, den <word>Wörtern</word>, und die Wörter liegen im <store>Speicher</store>.
story-price-2 = Hier ist unser Boot auf beide Arten gespeichert: mit jedem Kästchen eines ziemlich groben Rasters und als kurze Liste von Linien.
story-price-figure-dots = Dasselbe Boot als Punktraster auf einem DEC VT8-E und als Linien auf einer DEC 338. Ein Balken zeigt, wie viele Wörter jede Maschine liest.
figure-dots-control = Merken
figure-dots-choice-0 = Jedes Kästchen
figure-dots-choice-1 = Nur die Linien
figure-dots-reading = Die Maschine liest { $words } Wörter, um dieses Boot einmal zu zeichnen.
story-price-3 = Das Raster braucht etwa hundertmal so viele <word>Wörter</word>, die fast alle „hier ist nichts“ sagen, und sein Boot ist trotzdem holprig. Um so scharf zu sein wie die Linien, bräuchte es 1.024 Kästchen in jeder Richtung. Das ist eine Million Bits. Heute würde darüber niemand nachdenken. Zieh durch die Jahre und sieh, was sie einmal gekostet haben.
story-price-figure-price = Ein Regler geht von 1960 bis 2015. Ein Quadrat steht für den Bildschirm, und sein heller Teil ist so viel, wie Speicher für tausend Dollar fassen konnte.
figure-price-control = Jahr
figure-price-reading = { $year } kostete Speicher für den ganzen Schirm { $price }.
figure-price-buys = 1.000 $ speichern { $share } des Schirms
story-price-4 = 1965 kostete ein ganzer <computer>Computer</computer> vom Typ PDP-8 18.000 Dollar. Achtzehn davon hättest du für das Geld bekommen, das der Speicher für ein einziges Schwarz-Weiß-Bild kostete. Der naheliegende Weg kam nicht infrage, also mussten die Ingenieure schlau sein.

story-list-title = Führ eine Liste
story-list-1 = Merk dir nicht das Bild. Merk dir, wie man es zeichnet. Eine <store>Liste</store> sagt „geh so weit nach rechts, jetzt so weit nach oben“, und die dunklen Teile des Schirms kosten gar nichts. Das hier ist die echte Liste des Boots, ins Deutsche gebracht.
story-list-figure-list = Das Boot neben seiner Liste aus zehn Linien. Ein Regler wählt einen Eintrag, und seine Linie wird auf dem Glas markiert.
figure-list-control = Eintrag
figure-list-reading = Eintrag { $number } von { $count }: { $meaning }
story-list-2 = Eine Liste hat noch eine Gabe. Um auf einem Raster etwas zu bewegen, musst du jedes Kästchen ausradieren, wo es war, und jedes ausmalen, wo es hinsoll. Bei einer Liste änderst du eine Zahl. Das Radieren erledigt der <glow>Leuchtstoff</glow> für dich, indem er vergisst.
story-list-figure-word = Ein Haus auf einem HP 1349, neben den Wörtern, die es zeichnen. Ein Regler ändert ein Wort, und das Dach bewegt sich.
figure-word-control = Das markierte Wort
figure-word-reading = { $changed } der { $count } Wörter hat sich geändert. Die Dachspitze liegt bei { $height }.
figure-word-unchanged = Diese { $count } Wörter sind das ganze Haus. Die Dachspitze liegt bei { $height }.
story-list-3 = Irgendetwas muss diese Liste trotzdem vorlesen, dreißigmal pro Sekunde, den ganzen Tag. Das ist öde Arbeit für einen teuren <computer>Computer</computer>. 1965 überließ die CDC Digigraphic sie einer <store>Trommel</store>: einem magnetischen Zylinder in einem Schrank, der fast 600 Kilo wog. Die Liste ist außen herum aufgezeichnet, wie ein Lied in Endlosschleife, und eine Umdrehung ist ein Bild.
story-list-figure-drum = Eine technische Zeichnung auf der Digigraphic, neben einem bewegten Schaubild ihrer Trommel. Ein Regler bremst beide.
figure-drum-control = Langsamer
figure-drum-reading = Die Trommel dreht sich { $hertz }-mal in einer Sekunde der Maschine. Für dich dauert eine Umdrehung jetzt { $span }.
story-list-4 = Eine ganze Anlage kostete fast eine halbe Million Dollar, und nur wenige wurden verkauft. Bei Lockheed zeichneten Ingenieure darauf, um die Bänder herzustellen, die eine Maschine zum Metallschneiden steuerten.
story-list-5 = Zwei Jahre später kam die DEC 338 ohne Trommel aus. Ihre <store>Liste</store> liegt im Speicher des Computers, und sie ist mehr als eine Liste: Sie ist ein Programm. Sie kann sagen „geh und zeichne das andere Ding, dann komm hierher zurück“. Programmierer nennen das ein Unterprogramm. Beschreib einen Baum einmal, und du kannst einen Wald haben.
story-list-figure-forest = Gleiche Tannen auf einer DEC 338. Ein Regler pflanzt mehr. Zwei Balken vergleichen die gespeicherten Wörter mit den Zugriffen auf den Speicher.
figure-forest-control = Bäume
figure-forest-reading = Bäume: { $trees }. Im Speicher stehen { $kept } Wörter, und der Bildschirm greift für jedes Bild { $read }-mal darauf zu.
figure-forest-kept = gespeicherte Wörter
figure-forest-read = Speicherzugriffe
story-list-6 = Die Sache hat einen Haken. Jetzt teilen sich zwei Maschinen einen <store>Speicher</store>, und der kann immer nur eine bedienen. Sooft der Bildschirm ein <word>Wort</word> braucht, muss der <computer>Computer</computer> anderthalb Millionstelsekunden stillstehen. Das heißt wirklich „Cycle Stealing“, also Zyklenklau.
story-list-figure-steal = Wieder der Wald. Hundert Kästchen stehen für die Zeit des Computers, und die vom Bildschirm gestohlenen sind gefärbt.
figure-steal-control = Bäume
figure-steal-reading = Der Bildschirm stiehlt dem Computer { $percent } von 100 Augenblicken.
story-list-7 = Der Dieb hat Manieren. Er nimmt sich nie mehr als jeden vierten Zyklus, egal wie viel er zu zeichnen hat.

story-pen-title = Ein Stift, der nur sieht
story-pen-1 = Die Leute wollten auf diesen Schirmen zeichnen, und dafür hatten sie einen <pen>Lichtgriffel</pen>. Der Name führt in die Irre. Es kommt kein Licht heraus, und er hat keine Ahnung, wo er ist. Er ist ein winziges Auge in einem Röhrchen, und alles, was er sagen kann, ist „Jetzt!“, wenn der <beam>Punkt</beam> an seiner Spitze vorbeisaust.
story-pen-figure-glimpse = Ein Ring zeigt, wo ein Griffel an das Boot gehalten wird. Eine Kurve zeigt das Licht, das ihn in einer Zehntelsekunde erreicht.
figure-glimpse-control = Halte den Griffel
figure-glimpse-choice-0 = An den Mast
figure-glimpse-choice-1 = In den Himmel
figure-glimpse-reading =
    { $count ->
        [0] Nichts. Der Punkt kommt hier nie vorbei, also sieht der Griffel keinen Blitz.
        [one] Ein Blitz in einer Zehntelsekunde.
       *[other] { $count } Blitze in einer Zehntelsekunde: einer für jede Auffrischung.
    }
story-pen-2 = „Jetzt!“ klingt nutzlos, bis dir einfällt, dass es nur einen Punkt gibt. In diesem Augenblick las die Maschine ein ganz bestimmtes <word>Wort</word> ihrer <store>Liste</store>. Sie hält an, schaut, wo ihr Finger auf der Seite liegt, und weiß genau, welche Linie du berührt hast. Berühre einen dieser Umrisse.
story-pen-figure-pick = Ein Quadrat, ein Dreieck und eine Raute, neben der Liste, die sie zeichnet. Berührt man eine Form, wird sie heller, und das gerade gelesene Wort wird markiert.
figure-pick-control = Berühre
figure-pick-choice-0 = Das Quadrat
figure-pick-choice-1 = Das Dreieck
figure-pick-choice-2 = Die Raute
figure-pick-reading = Der Griffel sah Licht bei Wort { $word } der Liste. { $shape } also!
figure-pick-waiting = Der Griffel hat noch nichts gesehen.
story-pen-3 = Das reicht, um Dinge auszuwählen, die schon da sind. Aber gezeichnet wird auf dem leeren Teil des Schirms, und dort ist der <pen>Griffel</pen> blind. Also gibt ihm das Programm etwas zum Anschauen: ein kleines Kreuz. Sieht der Griffel von einem Arm mehr als vom anderen, schiebt der <computer>Computer</computer> das Kreuz dorthin. Das Kreuz jagt dem Griffel nach, und der Computer schreibt auf, wo es gewesen ist.
story-pen-figure-cross = Ein Zeichenprogramm auf der DEC 338, mit einem kleinen Kreuz, das dem Griffel über ein Netz blasser Punkte folgt.
figure-cross-control = Zeichne für mich
figure-cross-undo = Lass mich zeichnen
figure-cross-reading =
    { $pen ->
        [sees] Der Griffel sieht das Kreuz.
        [blind] Der Griffel tappt im Dunkeln und wartet, dass ihn ein blasser Punkt findet.
       *[lifted] Drück aufs Glas und zeichne.
    }
story-pen-4 = Setzt du den Griffel woanders auf, bleibt das Kreuz zurück. Die blassen Punkte im Hintergrund sind dazu da, dich wiederzufinden.

story-television-title = Oder fegen wie ein Fernseher
story-television-1 = Bisher ging der <beam>Punkt</beam> dorthin, wo das Bild ist, wie ein Bleistift. Dem Punkt eines Fernsehers ist das Bild egal. Er fegt quer hinüber, rückt ein Stück tiefer und fegt wieder, über den ganzen Schirm, wie beim Rasenmähen. Du kannst ihn unterwegs nur an- und ausschalten. Hier ist das DEC VT8-E von 1973.
story-television-figure-sweep = Eine Seite Text auf dem VT8-E. Ein Regler bremst es, bis man sieht, wie der Punkt eine Zeile nach der anderen abfährt.
figure-sweep-control = Langsamer
figure-sweep-reading = Der Punkt fegt { $hertz }-mal in einer Sekunde der Maschine über den Schirm. Für dich dauert ein Durchgang jetzt { $span }.
story-television-2 = Ein Durchgang dauert gleich lang, ob der Schirm voll ist oder leer, und lässt sich darum nie überlasten. Aber damit scheint die sündhaft teure Notiz für jedes Kästchen zurückzukommen. Der Ausweg des VT8-E: Eine Textseite benutzt immer wieder dieselben paar Formen. Der <store>Speicher</store> enthält für jedes Zeichen ein <word>Wort</word>, das nur sagt, welches es ist. Die Formen stecken fest in einem Chip.
story-television-figure-letter = Ein Zeichen auf dem VT8-E. Ein Regler ändert seinen Code, und eine Vergrößerung zeigt die Punkte, die der Chip dafür liefert.
figure-letter-control = Code
figure-letter-reading = Code { $code } ist „{ $letter }“. Aus diesem einen Wort macht der Chip { $dots } leuchtende Punkte.
story-television-3 = Etwa zur selben Zeit wollte ein Student an der Universität von Saskatchewan Landkarten zeigen, in Farbe. Karten bestehen nicht aus Buchstaben. Aber sie bestehen aus großen Flächen, und so wechselt die Farbe in einer Zeile nur ein paarmal. Warum sich nicht bloß die Wechsel merken? Jede Zeile bekommt sechzehn <word>Wörter</word>, und ein Streifen braucht zwei: „fang hier mit Rot an“ und „hör dort auf“.
story-television-figure-stripes = Farbige Streifen auf dem Saskatchewan-Bildschirm, neben den sechzehn Wörtern einer Zeile. Ein Regler verlangt bis zu zehn Streifen.
figure-stripes-control = Streifen
figure-stripes-reading =
    Du wolltest { $asked }. { $isFull ->
        [1] Alle sechzehn Wörter der Zeile sind belegt, also bekommst du { $shown }.
       *[0] Das braucht { $words } der sechzehn Wörter der Zeile.
    }
story-television-4 = Es gibt kein siebzehntes Wort und darum keinen neunten Streifen. Ein einziger Ortsname kann eine ganze Zeile aufbrauchen, und die Abschlussarbeit stellt ehrlich fest, dass so ein Bildschirm für Karten wenig taugt.
story-television-5 = Und noch etwas Trauriges. Ein Farbmonitor kostete etwa 4.000 Dollar, und das Projekt bekam nie einen. Dieser Farbbildschirm lief immer nur in Schwarz-Weiß. Du kannst ihm geben, worauf er gewartet hat.
story-television-figure-colour = Eine Karte von Westkanada auf dem Saskatchewan-Bildschirm, mit einem Schwarz-Weiß-Monitor oder einem Farbmonitor.
figure-colour-control = Monitor
figure-colour-choice-0 = Den er hatte
figure-colour-choice-1 = Für den er gebaut war
figure-colour-reading =
    { $isColour ->
        [1] Dieselben Wörter im Speicher, in sechs Farben.
       *[0] Jede Farbe wird weiß, und die Provinzen verschwimmen.
    }

story-today-title = Die letzten Linien, und dein Bildschirm
story-today-1 = Speicher wurde immer billiger, und man könnte meinen, der Bleistift sei längst weggeworfen worden. Doch noch in den 1980ern baute Hewlett-Packard ihn in Laborgeräte ein, als HP 1349. Ein Messgerät zeichnet dünne, genaue Kurven, die sich ständig ändern, und darin ist ein Raster schlecht. Kipp diese Linie und sieh, was auf Kästchen aus ihr würde.
story-today-figure-needle = Eine gerade Linie auf dem HP 1349, mit einem Regler gedreht. Daneben ist dieselbe Linie auf einem groben Raster eine Treppe.
figure-needle-control = Neigung
figure-needle-reading = Diese Linie besteht bei jeder Neigung aus { $words } Wörtern. Auf einem Raster, so fein wie dieser Schirm, wären { $squares } Kästchen auszumalen.
story-today-2 = Der <beam>Punkt</beam> des 1349 kann mit fast sieben Kilometern pro Sekunde über das Glas jagen. Sein naher Verwandter, der 1345A, zeichnete die riesigen Bildschirme der Kommandozentrale im Film WarGames.
story-today-3 = Am Ende aber hat der naheliegende Weg gewonnen. Mach die Kästchen klein genug, und niemand sieht die Treppe. Mach <store>Speicher</store> billig genug, und niemanden stört die Verschwendung. Der Bildschirm vor dir hat fast sicher gar keinen Strahl. Er hat Millionen Kästchen, meist aus einem roten, einem grünen und einem blauen Lämpchen, und für jedes eine Notiz im Speicher.
story-today-figure-yours = Das Boot auf einem modernen Bildschirm. Ein Regler vergrößert es, bis man die roten, grünen und blauen Lämpchen jedes Kästchens sieht.
figure-yours-control = Vergrößern
figure-yours-reading =
    Dein Bildschirm hat etwa { $millions } { $millions ->
        [one] Million
       *[other] Millionen
    } Kästchen. 1965 hätte der Speicher dafür { $price } gekostet.
story-today-4 = Gestorben sind die alten Ideen aber nicht. Sie sind nach innen gezogen. Die Buchstaben, die du gerade liest, sind als Listen von Linien und Kurven gespeichert, jeder einmal beschrieben und immer wieder benutzt, wie die Bäume. Erst im letzten Augenblick werden Kästchen daraus. Und die gehen noch immer Zeile für Zeile zum Bildschirm, von oben her, als fegte ein Punkt darüber.

story-five-title = Fünf Antworten
story-five-1 = Eine Trommel, ein Programm, sechzehn Wörter, ein Chip voller Buchstaben und ein sehr schneller Bleistift. Hier stehen die fünf nach ihrem Alter, neben einem Erwachsenen, in ihrer wahren Größe, soweit wir sie herausfinden konnten. Ein gestrichelter Umriss ist geschätzt.
story-five-figure-scale = Eine Zeitleiste der fünf Maschinen. Die gewählte ist maßstäblich neben einem Menschen gezeichnet.
figure-scale-control = Maschine
figure-scale-console = Konsole
figure-scale-controller = Steuerung
figure-scale-drum = Trommel
figure-scale-computer = Computer
figure-scale-reading-cdc270 = Die Konsole war so hoch wie ein Mensch, und Steuerung und Trommel hatten je einen eigenen Schrank.
figure-scale-reading-dec338 = Eine 16-Zoll-Röhre mit einem Bild von 9⅜ Zoll im Quadrat. Die Maße ihrer Schränke haben wir nicht gefunden.
figure-scale-reading-saskatchewan = Handverdrahtete Karten in einem 19-Zoll-Gestell und eine ebenso breite PDP-8/E. Die Maße des Monitors haben wir nicht gefunden.
figure-scale-reading-vt8e = Ein Gehäuse für den Schreibtisch und drei Platinen in einer PDP-8/E. Die Größe des Gehäuses ist aus einem verwandten Terminal erschlossen.
figure-scale-reading-hp1349 = Er steckte in anderen Geräten. Seine Maße haben wir nicht gefunden, aber sein Verwandter 1345A ist ein Sechs-Zoll-Modul.
story-five-2 = Jetzt weißt du, worauf du achten musst. Zeichne hier etwas, bremse es und sieh zu, wie der <beam>Punkt</beam> deine Linien in der Reihenfolge nachfährt, in der du sie gezogen hast. Wechsle den <glow>Leuchtstoff</glow>. Zeichne, bis es flimmert.
story-five-figure-sandbox = Ein Zeichenprogramm auf der DEC 338, bei dem du Tempo und Leuchtstoff in der Hand hast.
figure-sandbox-control = Langsamer
figure-sandbox-control2 = Leuchtstoff
figure-sandbox-choice-0 = P7, leuchtet nach
figure-sandbox-choice-1 = P4, weiß
figure-sandbox-choice-2 = P31, grün
figure-sandbox-reading = Auffrischungen pro Sekunde: { $hertz }. Für dich dauert eine jetzt { $span }.

story-credits-title = Quellen
story-credits-1 = Die Trommel der CDC Digigraphic, ihr Gewicht und die Maße ihrer Schränke: Digigraphic System 270 System Information Manual, Control Data Corporation, 1965. Ihr Preis und die wenigen Verkäufe: Wikipedia, „Digigraphics“, und David Weisberg, The Engineering Design Revolution. Ihr Einsatz bei Lockheed-Georgia: die Erinnerungen von M. Haas.
story-credits-2 = Unterprogramme, Cycle Stealing und Lichtgriffel der DEC 338: Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967. Die Größe ihrer Röhre: Bell und Newell, Computer Structures. Der Preis der PDP-8: die Smithsonian Institution.
story-credits-3 = Der Saskatchewan-Bildschirm, sein Fazit und der Preis eines Farbmonitors: eine Abschlussarbeit der Universität von Saskatchewan. Verfasser, Titel und Jahr haben wir nicht gefunden, und das Datum ist aus dem Computer erschlossen. Die Karte beruht auf Daten von Natural Earth.
story-credits-4 = Das VT8-E: das Wartungshandbuch der Digital Equipment Corporation, 1973.
story-credits-5 = Das Tempo des HP 1349: sein Bedienungshandbuch, Hewlett-Packard. Unsere Seiten tragen kein Datum, darum ist das Jahrzehnt aus seinem Verwandten erschlossen. Der 1345A und WarGames: Poul-Henning Kamp, phk.freebsd.dk/hacks/Wargames.
story-credits-6 = Der Preis von Speicher: die Datenreihe von John C. McCallum, in Dollar der jeweiligen Zeit.
story-credits-7 = Die Programme in den Abbildungen stammen von uns, ebenso die Farben der Gehäuse. Bei jeder Maschine sagt „So funktioniert’s“, was wir sonst noch annehmen mussten.
