# Spanish. Model-translated, and not reviewed by a native speaker.

storyPage-title = Cómo dibujar con luz
storyPage-tagline = Cinco máquinas antiguas, un punto que se mueve y unos quince minutos
storyPage-chapters = Capítulos
storyPage-pauseAll = Parar las figuras
storyPage-runAll = Animar las figuras
storyPage-open = Abrir
storyPage-openNamed = Abrir en el taller: { $figure }
storyPage-flickers = Esta puede parpadear. Mostrarla
storyPage-doors = Ahora, a jugar
storyPage-compare = Dibujar una imagen en las cinco
storyPage-needsScript = Con JavaScript activado, cada figura es una máquina en marcha, y también se abren las salas del museo.

story-spot-title = Un solo punto
story-spot-1 = Dos naves giran alrededor de una estrella. Esta es una copia en funcionamiento de una pantalla de ordenador de 1967, y la partida se está jugando dentro ahora mismo. Hay naves, estrellas, letras y chispas, todo a la vez. O eso parece.
story-spot-figure-whole = Dos naves giran alrededor de una estrella en un DEC 338. A cámara lenta, toda la imagen resulta ser un solo punto en movimiento.
figure-whole-control = Frénalo
figure-whole-undo = Volver al tiempo real
figure-whole-reading =
    { $isSlow ->
        [1] { $times } × más lento. Un segundo dura ahora { $span }.
       *[0] Esto es tiempo real.
    }
story-spot-2 = Nunca hubo una imagen. Hay un solo <beam>punto</beam> de luz, en un solo lugar, y tiene una prisa tremenda. Visita una nave, luego una estrella, luego una letra, y ya está de vuelta antes de que tu ojo note que se había ido.
story-spot-3 = Un juego es difícil de seguir, así que aquí tienes un barco. Mueve el deslizador poco a poco, y busca el punto en el que dejas de creértelo.
story-spot-figure-boat = Un velero hecho de diez líneas. Un deslizador frena la máquina hasta que se ve al punto dibujarlas.
figure-boat-control = Más lento
figure-boat-reading = El punto da { $hertz } vueltas en un segundo de la máquina. Para ti, una vuelta dura ahora { $span }.
story-spot-4 = Todo lo demás en esta historia sale de ese único hecho. Si solo tienes un punto, ¿adónde lo mandas, y cómo te acuerdas? Cinco máquinas dieron cinco respuestas distintas. Cada figura con una pantalla es una de esas máquinas, ejecutando un programa de verdad.

story-glass-title = Un cristal que olvida
story-glass-1 = La pantalla es el extremo ancho de una botella de cristal a la que se le ha sacado el aire. En el extremo estrecho, un hilo caliente suelta electrones, que salen disparados en un fino <beam>haz</beam>. El haz es invisible. Pero el cristal está cubierto por dentro de un polvo llamado <glow>fósforo</glow>, que se ilumina allí donde cae el haz.
story-glass-2 = Por el camino se puede tirar del haz hacia un lado, y también hacia arriba o hacia abajo. Con dos tirones se llega a cualquier lugar del cristal. Pruébalo: arrastra por la pantalla, a ver si consigues escribir la inicial de tu nombre.
story-glass-figure-steer = Un punto en una pantalla oscura, guiado con dos deslizadores o arrastrando. Al lado, el tubo visto de perfil, con su haz curvándose.
figure-steer-control = Ancho
figure-steer-control2 = Alto
figure-steer-reading = El haz está a { $x } de ancho y { $y } de alto.
figure-steer-gun = hilo caliente
figure-steer-pull = el tirón
figure-steer-glass = fósforo
story-glass-3 = Qué rabia, ¿verdad? El principio de tu letra se borra antes de que llegues al final. El <glow>fósforo</glow> retiene la luz un momento, y luego se olvida.
story-glass-4 = Cuánto tiempo recuerda depende de la receta, y las recetas llevan número. Aquí el <beam>haz</beam> dibuja un anillo durante medio segundo y se apaga. La gráfica es un fotómetro apoyado en el anillo.
story-glass-figure-fade = Se dibuja un anillo y se deja apagar, en uno de dos fósforos. Una gráfica muestra su luz a lo largo del tiempo.
figure-fade-control = Fósforo
figure-fade-choice-0 = P7, con estela
figure-fade-choice-1 = P4, como en la tele
figure-fade-reading =
    { $lingers ->
        [1] Un destello azul, y luego un resplandor amarillo que dura segundos.
       *[0] Blanco, y se va casi en cuanto el haz se detiene.
    }
story-glass-5 = El P7 tiene dos capas. La primera da un rápido <beam>destello</beam> azul, y ese destello carga la segunda, que sigue <glow>brillando</glow> como una pegatina de las que lucen en la oscuridad. De ahí salían las estelas de las naves. El programa nunca las dibujó.

story-redraw-title = Otra vez, y otra
story-redraw-1 = Si el cristal olvida, solo se puede hacer una cosa: recordárselo sin parar. Dibujar la imagen, y volver a dibujarla antes de que se vaya. Cada vuelta se llama refresco. ¿Cuántos necesitas?
story-redraw-figure-redraw = Se dibuja el barco y el haz descansa. Un deslizador fija cada cuánto se vuelve a dibujar.
figure-redraw-control = Frecuencia
figure-redraw-reading =
    Refrescos por segundo: { $hertz }. { $isSteady ->
        [1] El barco se ve estable.
       *[0] El barco parpadea.
    }
story-redraw-2 = Pasadas las dos o tres docenas por segundo, tu ojo se rinde y funde los destellos. Eso le deja a la máquina un presupuesto estricto. Tiene más o menos un treintavo de segundo para dibujarlo todo, y cada línea gasta un poco.
story-redraw-3 = ¿Y qué pasa si le pides demasiado?
story-redraw-figure-strings = Unas rectas forman una curva, como en un cuadro de hilos. Un deslizador añade más, y la imagen se apaga y luego parpadea.
figure-strings-control = Líneas
figure-strings-reading =
    Líneas: { $lines }. Refrescos por segundo: { $hertz }. { $isSteady ->
        [1] El punto aguanta el ritmo.
       *[0] El punto no da abasto.
    }
story-redraw-4 = No se rompe nada. El <beam>punto</beam> solo tarda más en dar la vuelta, como un malabarista con demasiados platos girando. Desde la otra punta de la sala se ve lo complicado que es un dibujo, solo por lo mucho que parpadea.

story-price-title = El precio de recordar
story-price-1 = Para volver a dibujar una imagen, la máquina debe tenerla apuntada en alguna parte. Lo más obvio es dividir la pantalla en casillas diminutas, como un papel cuadriculado, y guardar una nota por casilla: encendida o apagada. Una nota así es un bit. Los ordenadores guardan sus bits en paquetitos llamados <word>palabras</word>, y sus palabras en la <store>memoria</store>.
story-price-2 = Aquí está nuestro barco recordado de las dos maneras: con todas las casillas de una cuadrícula bastante gruesa, y como una lista corta de líneas.
story-price-figure-dots = El mismo barco como cuadrícula de puntos en un DEC VT8-E, y como líneas en un DEC 338. Una barra muestra cuántas palabras lee cada uno.
figure-dots-control = Recordar
figure-dots-choice-0 = Cada casilla
figure-dots-choice-1 = Solo las líneas
figure-dots-reading = La máquina lee { $words } palabras para dibujar este barco una vez.
story-price-3 = La cuadrícula necesita unas cien veces más <word>palabras</word>, casi todas para decir «aquí no hay nada», y su barco sigue lleno de escalones. Para ser tan nítida como las líneas necesitaría 1024 casillas por lado. Eso es un millón de bits. Hoy nadie se lo pensaría dos veces. Recorre los años y mira lo que costaban.
story-price-figure-price = Un deslizador va de 1960 a 2015. Un cuadrado representa la pantalla, y su parte iluminada es lo que cabía en mil dólares de memoria.
figure-price-control = Año
figure-price-reading = En { $year }, la memoria para toda la pantalla costaba { $price }.
figure-price-buys = 1000 $ recuerdan el { $share } de la pantalla
story-price-4 = En 1965, un <computer>ordenador</computer> PDP-8 entero costaba 18 000 dólares. Podrías haber comprado dieciocho por lo que costaba recordar una sola pantalla en blanco y negro. Lo obvio quedaba descartado, así que los ingenieros tuvieron que ingeniárselas.

story-list-title = Haz una lista
story-list-1 = No recuerdes la imagen. Recuerda cómo se dibuja. Una <store>lista</store> dice «ve tanto a la derecha, ahora sube tanto», y las partes oscuras de la pantalla no cuestan nada. Esta es la lista real del barco, puesta en español.
story-list-figure-list = El barco junto a su lista de diez líneas. Un deslizador elige una entrada, y su línea se marca en el cristal.
figure-list-control = Entrada
figure-list-reading = Entrada { $number } de { $count }: { $meaning }
story-list-2 = Una lista tiene otra ventaja. Para mover algo en una cuadrícula hay que borrar todas las casillas donde estaba y rellenar todas aquellas adonde va. Con una lista, cambias un número. El <glow>fósforo</glow> borra por ti, al olvidar.
story-list-figure-word = Una casa en un HP 1349, junto a las palabras que la dibujan. Un deslizador cambia una palabra, y el tejado se mueve.
figure-word-control = La palabra marcada
figure-word-reading = Ha cambiado { $changed } de las { $count } palabras. La punta del tejado está en { $height }.
figure-word-unchanged = Estas { $count } palabras son toda la casa. La punta del tejado está en { $height }.
story-list-3 = Aun así, algo tiene que leer esa lista treinta veces por segundo, todo el día. Es un trabajo aburrido para un <computer>ordenador</computer> caro. En 1965, el CDC Digigraphic se lo encargó a un <store>tambor</store>: un cilindro magnético, en un armario que pesaba casi 600 kilos. La lista va grabada alrededor, como una canción en bucle, y una vuelta del tambor es una imagen.
story-list-figure-drum = Un dibujo técnico en el Digigraphic, junto a un esquema animado de su tambor. Un deslizador frena los dos.
figure-drum-control = Más lento
figure-drum-reading = El tambor da { $hertz } vueltas en un segundo de la máquina. Para ti, una vuelta dura ahora { $span }.
story-list-4 = Un sistema completo costaba casi medio millón de dólares, y se vendieron pocos. En Lockheed, los ingenieros dibujaban en uno para preparar las cintas que guiaban una máquina de cortar metal.
story-list-5 = Dos años después, el DEC 338 prescindió del tambor. Su <store>lista</store> está en la propia memoria del ordenador, y es más que una lista: es un programa. Puede decir «ve a dibujar esa otra cosa y luego vuelve aquí». Los programadores lo llaman subrutina. Describe un árbol una vez, y puedes tener un bosque.
story-list-figure-forest = Abetos idénticos en un DEC 338. Un deslizador planta más. Dos barras comparan las palabras guardadas con los viajes a la memoria.
figure-forest-control = Árboles
figure-forest-reading = Árboles: { $trees }. La memoria guarda { $kept } palabras, y la pantalla acude a ella { $read } veces por imagen.
figure-forest-kept = palabras guardadas
figure-forest-read = viajes a la memoria
story-list-6 = Hay una pega. Ahora dos máquinas comparten una <store>memoria</store>, que solo puede atender a una cada vez. Siempre que la pantalla necesita una <word>palabra</word>, el <computer>ordenador</computer> tiene que quedarse quieto una millonésima y media de segundo. Y sí, de verdad se llama robo de ciclos.
story-list-figure-steal = Otra vez el bosque. Cien casillas representan el tiempo del ordenador, y las que roba la pantalla están coloreadas.
figure-steal-control = Árboles
figure-steal-reading = La pantalla le roba al ordenador { $percent } de cada 100 instantes.
story-list-7 = El ladrón tiene modales. Nunca se lleva más de un turno de cada cuatro, por mucho que tenga que dibujar.

story-pen-title = Un lápiz que solo ve
story-pen-1 = La gente quería dibujar en estas pantallas, y para eso tenía un <pen>lápiz óptico</pen>. Vaya lápiz. De él no sale ni trazo ni luz, y no tiene ni idea de dónde está. Es un ojo diminuto dentro de un tubo, y lo único que sabe decir es «¡Ahora!» cuando el <beam>punto</beam> pasa corriendo ante su punta.
story-pen-figure-glimpse = Un anillo marca dónde se apoya un lápiz en el barco. Una gráfica muestra la luz que le llega en una décima de segundo.
figure-glimpse-control = Pon el lápiz
figure-glimpse-choice-0 = En el mástil
figure-glimpse-choice-1 = En el cielo
figure-glimpse-reading =
    { $count ->
        [0] Nada. El punto nunca pasa por aquí, así que el lápiz no ve ningún destello.
        [one] Un destello en una décima de segundo.
       *[other] { $count } destellos en una décima de segundo: uno por refresco.
    }
story-pen-2 = «¡Ahora!» parece inútil, hasta que recuerdas que solo hay un punto. En ese instante la máquina estaba leyendo una <word>palabra</word> concreta de su <store>lista</store>. Se detiene, mira dónde tiene el dedo en la página, y sabe exactamente qué línea has tocado. Toca uno de estos contornos.
story-pen-figure-pick = Un cuadrado, un triángulo y un rombo, junto a la lista que los dibuja. Al tocar uno se ilumina, y se marca la palabra que se estaba leyendo.
figure-pick-control = Toca
figure-pick-choice-0 = El cuadrado
figure-pick-choice-1 = El triángulo
figure-pick-choice-2 = El rombo
figure-pick-reading = El lápiz vio luz durante la palabra { $word } de la lista. ¡{ $shape }, entonces!
figure-pick-waiting = El lápiz aún no ha visto nada.
story-pen-3 = Eso vale para elegir cosas que ya están ahí. Pero se dibuja en la parte vacía de la pantalla, y ahí el <pen>lápiz</pen> está ciego. Así que el programa le da algo que mirar: una crucecita. Cuando el lápiz ve más de un brazo que del otro, el <computer>ordenador</computer> mueve la cruz hacia ese lado. La cruz persigue al lápiz, y el ordenador apunta por dónde ha pasado.
story-pen-figure-cross = Un programa de dibujo en el DEC 338, con una crucecita que sigue al lápiz sobre una red de puntos tenues.
figure-cross-control = Dibuja por mí
figure-cross-undo = Déjame dibujar
figure-cross-reading =
    { $pen ->
        [sees] El lápiz ve la cruz.
        [blind] El lápiz está a oscuras, esperando a que un punto tenue lo encuentre.
       *[lifted] Presiona el cristal y dibuja.
    }
story-pen-4 = Apoya el lápiz en otro sitio, y la cruz se queda atrás. Los puntos tenues del fondo están ahí para volver a encontrarte.

story-television-title = O barrer como un televisor
story-television-1 = Hasta ahora el <beam>punto</beam> iba adonde estaba la imagen, como un lápiz. Al punto de un televisor le da igual la imagen. Cruza, baja un poco y vuelve a cruzar, cubriendo toda la pantalla como quien corta el césped. Lo único que puedes hacer es encenderlo y apagarlo a su paso. Este es el DEC VT8-E, de 1973.
story-television-figure-sweep = Una página de texto en el VT8-E. Un deslizador lo frena hasta que se ve al punto barrer una línea tras otra.
figure-sweep-control = Más lento
figure-sweep-reading = El punto barre la pantalla { $hertz } veces en un segundo de la máquina. Para ti, una pantalla entera dura ahora { $span }.
story-television-2 = Un barrido tarda lo mismo con la pantalla llena que vacía, así que nunca se sobrecarga. Pero parece traer de vuelta aquella ruinosa nota por casilla. La salida del VT8-E es darse cuenta de que una página de texto repite unas pocas formas una y otra vez. La <store>memoria</store> guarda una <word>palabra</word> por carácter, que solo dice cuál es. Las formas van grabadas en un chip.
story-television-figure-letter = Un carácter en el VT8-E. Un deslizador cambia su código, y una ampliación muestra los puntos que da el chip.
figure-letter-control = Código
figure-letter-reading = El código { $code } es «{ $letter }». Con esa sola palabra, el chip enciende { $dots } puntos.
story-television-3 = Por la misma época, un estudiante de la Universidad de Saskatchewan quería mostrar mapas, en color. Los mapas no están hechos de letras. Pero sí de grandes manchas, así que a lo largo de un barrido el color cambia pocas veces. ¿Por qué no recordar solo los cambios? Cada barrido recibe dieciséis <word>palabras</word>, y una franja gasta dos: «empieza el rojo aquí» y «para allí».
story-television-figure-stripes = Franjas de color en la pantalla de Saskatchewan, junto a las dieciséis palabras de una línea. Un deslizador pide hasta diez franjas.
figure-stripes-control = Franjas
figure-stripes-reading =
    Has pedido { $asked }. { $isFull ->
        [1] Las dieciséis palabras de la línea están ocupadas, así que obtienes { $shown }.
       *[0] Eso gasta { $words } de las dieciséis palabras de la línea.
    }
story-television-4 = No hay una palabra número diecisiete, así que no hay novena franja. El nombre de un solo lugar puede agotar una línea entera, y la tesis concluye con honradez que una pantalla así sirve de poco para mapas.
story-television-5 = Queda otra cosa triste. Un monitor en color costaba unos 4000 dólares, y el proyecto nunca tuvo uno. Esta pantalla en color solo llegó a funcionar en blanco y negro. Tú puedes darle lo que estaba esperando.
story-television-figure-colour = Un mapa del oeste de Canadá en la pantalla de Saskatchewan, con un monitor en blanco y negro o con uno en color.
figure-colour-control = Monitor
figure-colour-choice-0 = El que tuvo
figure-colour-choice-1 = El que esperaba
figure-colour-reading =
    { $isColour ->
        [1] Las mismas palabras en la memoria, en seis colores.
       *[0] Todos los colores salen blancos, y las provincias se confunden.
    }

story-today-title = Las últimas líneas, y tu pantalla
story-today-1 = La memoria siguió abaratándose, y cabría esperar que el lápiz hubiera acabado en la basura. Sin embargo, en los años ochenta Hewlett-Packard aún lo montaba en instrumentos de laboratorio: era el HP 1349. Un instrumento dibuja curvas finas y exactas que cambian sin parar, y eso a una cuadrícula se le da mal. Inclina esta línea y mira cómo quedaría en casillas.
story-today-figure-needle = Una recta en el HP 1349, girada con un deslizador. Al lado, la misma línea en una cuadrícula gruesa es una escalera.
figure-needle-control = Inclinación
figure-needle-reading = Esta línea son { $words } palabras, se incline como se incline. En una cuadrícula tan fina como esta pantalla habría que rellenar { $squares } casillas.
story-today-2 = El <beam>punto</beam> del 1349 puede cruzar el cristal a casi siete kilómetros por segundo. Su pariente cercano, el 1345A, dibujó las pantallas gigantes de la sala de mando de la película Juegos de guerra.
story-today-3 = Pero al final ganó lo obvio. Haz las casillas lo bastante pequeñas y nadie ve la escalera. Haz la <store>memoria</store> lo bastante barata y a nadie le importa el derroche. La pantalla que tienes delante casi seguro que no tiene ningún haz. Tiene millones de casillas, casi siempre hechas de una luz roja, una verde y una azul, y una nota en la memoria para cada una.
story-today-figure-yours = El barco en una pantalla moderna. Un deslizador lo amplía hasta que se ven las luces roja, verde y azul de cada casilla.
figure-yours-control = Ampliar
figure-yours-reading =
    Tu pantalla tiene cerca de { $millions } { $millions ->
        [one] millón
       *[other] millones
    } de casillas. En 1965, su memoria habría costado { $price }.
story-today-4 = Pero las viejas ideas no murieron. Se mudaron adentro. Las letras que estás leyendo se guardan como listas de líneas y curvas, descritas una vez y usadas una y otra, como los árboles. Solo en el último momento se convierten en casillas. Y esas casillas se siguen enviando a la pantalla fila a fila, desde arriba, como si un punto las barriera.

story-five-title = Cinco respuestas
story-five-1 = Un tambor, un programa, dieciséis palabras, un chip lleno de letras y un lápiz rapidísimo. Aquí están las cinco por orden de fecha, junto a una persona adulta, a su tamaño real hasta donde pudimos averiguarlo. Un contorno de trazos es una suposición.
story-five-figure-scale = Una línea de tiempo de las cinco máquinas. La elegida se dibuja a escala junto a una persona.
figure-scale-control = Máquina
figure-scale-console = consola
figure-scale-controller = controlador
figure-scale-drum = tambor
figure-scale-computer = ordenador
figure-scale-reading-cdc270 = La consola era tan alta como una persona, y el controlador y el tambor tenían cada uno su armario.
figure-scale-reading-dec338 = Un tubo de 16 pulgadas, con una imagen de 9⅜ pulgadas de lado. No encontramos el tamaño de sus armarios.
figure-scale-reading-saskatchewan = Tarjetas cableadas a mano en un bastidor de 19 pulgadas, y un PDP-8/E igual de ancho. No encontramos el tamaño de su monitor.
figure-scale-reading-vt8e = Una caja de sobremesa, y tres placas dentro de un PDP-8/E. El tamaño de la caja se deduce de un terminal parecido.
figure-scale-reading-hp1349 = Iba dentro de otros instrumentos. No encontramos su tamaño, pero su pariente el 1345A es un módulo de seis pulgadas.
story-five-2 = Ya sabes en qué fijarte. Dibuja algo aquí, frénalo, y mira cómo el <beam>punto</beam> repasa tus líneas en el orden en que las hiciste. Cambia el <glow>fósforo</glow>. Dibuja hasta que parpadee.
story-five-figure-sandbox = Un programa de dibujo en el DEC 338, con su velocidad y su fósforo en tus manos.
figure-sandbox-control = Más lento
figure-sandbox-control2 = Fósforo
figure-sandbox-choice-0 = P7, con estela
figure-sandbox-choice-1 = P4, blanco
figure-sandbox-choice-2 = P31, verde
figure-sandbox-reading = Refrescos por segundo: { $hertz }. Para ti, uno dura ahora { $span }.

story-credits-title = Fuentes
story-credits-1 = El tambor del CDC Digigraphic, su peso y el tamaño de sus armarios: Digigraphic System 270 System Information Manual, Control Data Corporation, 1965. Su precio y sus escasas ventas: Wikipedia, «Digigraphics», y David Weisberg, The Engineering Design Revolution. Su uso en Lockheed-Georgia: las memorias de M. Haas.
story-credits-2 = Las subrutinas, el robo de ciclos y el lápiz óptico del DEC 338: Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967. El tamaño de su tubo: Bell y Newell, Computer Structures. El precio del PDP-8: la Smithsonian Institution.
story-credits-3 = La pantalla de Saskatchewan, su conclusión y el precio de un monitor en color: una tesis de la Universidad de Saskatchewan. No encontramos su autor, su título ni su año, y su fecha se deduce de su ordenador. El mapa está hecho con datos de Natural Earth.
story-credits-4 = El VT8-E: el manual de mantenimiento de Digital Equipment Corporation, 1973.
story-credits-5 = La velocidad del HP 1349: su manual de uso, Hewlett-Packard. Las páginas que tenemos no llevan fecha, así que la década se deduce de su pariente. El 1345A y Juegos de guerra: Poul-Henning Kamp, phk.freebsd.dk/hacks/Wargames.
story-credits-6 = El precio de la memoria: la serie de John C. McCallum, en dólares de cada época.
story-credits-7 = Los programas de las figuras son nuestros, igual que los colores de los muebles. En cada máquina, «Cómo funciona» dice qué más tuvimos que suponer.
