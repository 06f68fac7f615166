# Spanish. Model-translated, and not reviewed by a native speaker.

## The demos. Words in capitals are drawn by the machine, and stay as they are.

demo-cdc270-chain-title = Bandas en cadena
demo-cdc270-chain-invitation = Quita anillos con las teclas hasta que deje de parpadear.
demo-cdc270-chain-placard = Cada anillo de este dibujo tiene su propia pista en el tambor, y acaba con un byte que manda la consola a la siguiente. Así cabe más, pero tiene un precio: con cuatro pistas, cada anillo se dibuja solo siete veces y media por segundo. El destello azul parpadea, y el resplandor amarillo tiene que sostener la imagen mientras tanto.
demo-cdc270-chain-description = Cuatro anillos de finos bucles, como el dibujo de un billete, que destellan en azul uno tras otro.
demo-cdc270-chain-button-1 = Quitar
demo-cdc270-chain-button-2 = Quitar
demo-cdc270-chain-button-3 = Quitar

demo-cdc270-consoles-title = Tres consolas
demo-cdc270-consoles-invitation = Visita cada consola y comparte su capa con una tecla.
demo-cdc270-consoles-placard = Un solo tambor podía atender a tres personas a la vez. Aquí las tres consolas siguen la misma pista, y aun así cada una ve un dibujo distinto. Unos bytes especiales del tambor le dicen a una consola que aparte la vista un momento, o que cambie de pista, sin que el ordenador intervenga. Cada tecla cambia dos de esos bytes, y una capa privada aparece en todas las pantallas. El edificio es imaginario.
demo-cdc270-consoles-description = El plano de una planta en una pantalla redonda. La consola 1 añade los muebles, la 2 los cables y la 3 las tuberías.
demo-cdc270-consoles-button-1 = Muebles
demo-cdc270-consoles-button-2 = Cables
demo-cdc270-consoles-button-3 = Tuberías

demo-cdc270-drafting-title = Delineación
demo-cdc270-drafting-invitation = Arrastra en el marco para dibujar. Toca una palabra para elegir herramienta.
demo-cdc270-drafting-placard = Diseño asistido por ordenador en 1965. Las palabras que rodean el marco son botones hechos de luz: el lápiz ve uno, y los bytes que lo siguen le dicen al ordenador cuál es. El tambor redibuja la imagen él solo, treinta veces por segundo. No encontramos ninguna copia del programa original, así que lo recreamos a partir del manual. El ordenador que lo ejecutaba no se emula.
demo-cdc270-drafting-description = Una pantalla redonda con un marco cuadrado que contiene el dibujo técnico de un soporte, y columnas de órdenes a ambos lados.
demo-cdc270-drafting-button-1 = Rejilla
demo-cdc270-drafting-button-2 = Recto
demo-cdc270-drafting-button-3 = Copiar
demo-cdc270-drafting-button-4 = Borrar
demo-cdc270-drafting-button-5 = Ocultar
demo-cdc270-drafting-button-6 = Mostrar
demo-cdc270-drafting-button-7 = Todo

demo-cdc270-lag-title = Haz con retraso
demo-cdc270-lag-invitation = Gira el mando para meter prisa al haz, y mira cómo ataja.
demo-cdc270-lag-placard = El haz se guía con bobinas magnéticas, y no da abasto. En lo que dura un byte solo recorre la mitad del camino que le han pedido. Las dos filas piden las mismas formas. Arriba, el programa añade bytes de espera para que el haz pueda llegar. Abajo no, así que las esquinas se redondean y el haz se enciende cuando aún va de camino.
demo-cdc270-lag-description = Un cuadrado, una estrella y cinco barras, dibujados dos veces: nítidos arriba, y abajo con esquinas redondeadas y trazos sueltos.
demo-cdc270-lag-button-1 = Todo rápido
demo-cdc270-lag-button-2 = Todo lento
demo-cdc270-lag-knob-0 = Ritmo

demo-cdc270-picking-title = Qué vio el lápiz
demo-cdc270-picking-invitation = Toca una línea y mira los cuatro bytes que recibe el ordenador.
demo-cdc270-picking-placard = Un lápiz óptico solo nota un destello cuando pasa el haz. Entonces, ¿cómo sabe el ordenador qué has tocado? En el tambor, tras cada parte de la imagen van unos bytes que la nombran. Cuando el lápiz ve luz, el ordenador recibe la posición del haz y los siguientes de esos bytes. Donde el cristal está oscuro, nuestro programa pasea el haz hasta que el lápiz lo ve.
demo-cdc270-picking-description = Los contornos de una casa, un árbol y un barco. Debajo, cuatro casillas muestran los números enviados al ordenador, y unas palabras nombran la parte tocada.

demo-cdc270-toolpath-title = Fresado
demo-cdc270-toolpath-invitation = Dibuja una forma en el marco y toca CUT.
demo-cdc270-toolpath-placard = De 1965 a 1967, unos ingenieros de Lockheed, en Georgia, guiaban herramientas de corte alrededor de piezas de avión con un lápiz óptico. El resultado era una cinta que le decía a una fresadora cómo cortar la pieza. El Digigraphic dejaba que esos programas leyeran el dibujo y añadieran sus propios botones. Este es nuestro. Lleva una fresa redonda rozando tu forma, y mide el recorrido y el área que encierra.
demo-cdc270-toolpath-description = El contorno de un soporte, con un pequeño círculo que rueda a su alrededor y deja un rastro. Debajo, unas cifras dan la longitud y el área del recorrido.
demo-cdc270-toolpath-knob-0 = Tamaño de la fresa

demo-dec338-curves-title = Curvas
demo-dec338-curves-invitation = Afina dos ondas con los botones. Luego prueba la segunda pantalla.
demo-dec338-curves-placard = El 338 tiene un modo solo para gráficas: le das una lista de alturas y avanza él solo. Nuestro programa traza dos ondas viajeras y su suma. Hazlas iguales, y la suma se queda quieta y respira. Un 338 podía manejar hasta siete pantallas más, cada una con su imagen. Aquí, en la segunda, una onda mueve el punto de lado a lado y la otra de arriba abajo.
demo-dec338-curves-description = Dos ondas de puntos se deslizan en sentidos opuestos sobre una tercera curva, su suma. Cada grupo de botones da a una onda de uno a seis ciclos. Una segunda pantalla traza una onda frente a la otra, como una figura de lazos que parece girar.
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

demo-dec338-duel-title = Duelo
demo-dec338-duel-invitation = Pulsa un botón de una nave para pilotarla. ¡Ojo con la estrella!
demo-dec338-duel-placard = Dos naves giran alrededor de una estrella que lo atrae todo, incluso los torpedos. El ordenador pilota las dos hasta que tomas una pulsando cualquiera de sus botones. Otra persona puede tomar la otra. Salto te devuelve a una órbita segura. El programa no dibuja estelas: son el propio cristal, que sigue brillando por donde pasó el haz. Escribimos este juego para el museo.
demo-dec338-duel-description = Un cohete y una nave con forma de dardo orbitan una estrella llameante entre estrellas tenues, dejando estelas luminosas. Disparan torpedos que se curvan alrededor de la estrella, y estallan en chispas al ser alcanzados. Los puntos están en las esquinas de arriba.
demo-dec338-duel-button-0 = Izq.
demo-dec338-duel-button-1 = Der.
demo-dec338-duel-button-2 = Motor
demo-dec338-duel-button-3 = Fuego
demo-dec338-duel-button-4 = Salto
demo-dec338-duel-button-6 = Izq.
demo-dec338-duel-button-7 = Der.
demo-dec338-duel-button-8 = Motor
demo-dec338-duel-button-9 = Fuego
demo-dec338-duel-button-10 = Salto
demo-dec338-duel-seat-0 = Cohete
demo-dec338-duel-seat-1 = Dardo

demo-dec338-fractal-title = Fractal
demo-dec338-fractal-invitation = Arrastra un anillo, y todo el árbol lo sigue.
demo-dec338-fractal-placard = Cada rama se divide igual que el tronco, así que dos anillos deciden la forma de las 254. La pantalla puede dejar un dibujo para hacer otro, y recordar el camino de vuelta. Nuestro programa lo hace a siete niveles: una horquilla dibuja una rama, llama a otra más pequeña y vuelve. Un gesto pequeño lo cambia todo. ¿Encuentras una espiral?
demo-dec338-fractal-description = Un árbol se mece suavemente. Su tronco se divide en dos, y cada rama vuelve a dividirse, siete veces seguidas. Un anillo marca la punta de cada una de las dos primeras ramas. Al arrastrar un anillo todas las ramas se doblan igual, formando helechos, coronas y celosías.
demo-dec338-fractal-button-0 = Roble
demo-dec338-fractal-button-1 = Copa
demo-dec338-fractal-button-2 = Dédalo
demo-dec338-fractal-button-3 = Helecho
demo-dec338-fractal-button-4 = Hielo
demo-dec338-fractal-button-5 = Panal
demo-dec338-fractal-button-6 = Brisa

demo-dec338-mirrors-title = Espejos
demo-dec338-mirrors-invitation = Toca para apuntar. ¿Puede un rayo despertar a los tres murciélagos?
demo-dec338-mirrors-placard = A esta pantalla se le podía pedir que trazara una línea y siguiera hasta el borde. Nuestro programa convierte los bordes en espejos: cada vez que el haz se para, invierte una dirección y lo lanza de nuevo. El ordenador nunca calcula dónde caerá la luz. Para dar la vuelta a un murciélago, pide a la pantalla que busque en el dibujo y le señale cada línea que hay que cambiar.
demo-dec338-mirrors-description = Un rayo de luz sale de una lámpara y zigzaguea por una sala cuadrada, dejando un resplandor verde. Tres murciélagos cuelgan del techo, y cada uno se pone derecho mientras el rayo lo toca.
demo-dec338-mirrors-button-0 = Izq.
demo-dec338-mirrors-button-1 = Der.
demo-dec338-mirrors-button-12 = Moverlos

demo-dec338-overload-title = Sobrecarga
demo-dec338-overload-invitation = Toca el cristal para que nieve. ¿Cuánto puede dibujar?
demo-dec338-overload-placard = Aquí solo hay un punto de luz. Tiene que recorrer toda la imagen una y otra vez, unas 30 veces por segundo, o tu ojo lo descubre. Cada copo alarga el viaje. Nuestro programa se cronometra con el zumbido de la red eléctrica y muestra el resultado. Sigue añadiendo, y mira cómo la imagen se apaga y luego parpadea.
demo-dec338-overload-description = Los copos llenan la pantalla en espiral, o donde toque el lápiz. Un número grande y un indicador muestran cuántas imágenes se dibujan por segundo. Al añadir copos el número baja, y la imagen se apaga y parpadea.
demo-dec338-overload-button-0 = 1 más
demo-dec338-overload-button-1 = 10 más
demo-dec338-overload-button-2 = 1 menos
demo-dec338-overload-button-3 = Fundir todo

demo-dec338-paper-title = Carta náutica
demo-dec338-paper-invitation = Navega con los botones y busca el tesoro. ¿Te pierdes? Usa el zoom.
demo-dec338-paper-placard = El 338 puede dibujar en una hoja de 75 pulgadas de lado, casi dos metros, y su pantalla muestra solo una de sus sesenta y cuatro partes. El zoom encoge toda la hoja hasta que cabe en el cristal; lo que estabas mirando queda entonces abajo a la izquierda. La pantalla mueve esta carta ella sola, llevando la cuenta en sus propias luces, mientras el ordenador no hace nada. Las islas nos las inventamos, y los monstruos también.
demo-dec338-paper-description = Parte de una gran carta náutica imaginaria, con un velero al inicio de una ruta de trazos. Los botones la deslizan junto a islas, un faro, un volcán, ballenas y serpientes marinas, cada cosa con su rótulo, hasta un cofre del tesoro en el noreste. El zoom muestra los contornos de toda la carta.
demo-dec338-paper-button-0 = Oeste
demo-dec338-paper-button-1 = Este
demo-dec338-paper-button-2 = Norte
demo-dec338-paper-button-3 = Sur
demo-dec338-paper-button-4 = Inicio

demo-dec338-sketchpad-title = Bocetos
demo-dec338-sketchpad-invitation = Presiona el cristal y dibuja.
demo-dec338-sketchpad-placard = Un lápiz óptico no sabe dónde está. Solo puede decir: «Acabo de ver luz». Por eso este programa, que escribimos para la máquina, mantiene una crucecita bajo el lápiz y la mueve cada vez que este se sale del centro. Si te pierde, los puntos tenues vuelven a encontrarte. Dibuja mucho y la imagen se apaga: el haz tiene que repasar cada línea, una y otra vez.
demo-dec338-sketchpad-description = Un velero bajo la luna, en líneas azul pálido sobre una red de puntos tenues, con una crucecita que sigue al lápiz.
demo-dec338-sketchpad-button-0 = Dibujo
demo-dec338-sketchpad-button-1 = Línea
demo-dec338-sketchpad-button-2 = Goma
demo-dec338-sketchpad-button-3 = Vaciar

demo-dec338-solid-title = Sólido
demo-dec338-solid-invitation = Arrastra por el cristal para girarlo. Suelta, y sigue girando.
demo-dec338-solid-placard = La pantalla no sabe nada de profundidad. Treinta veces por segundo, el pequeño PDP-8 calcula adónde ha ido cada vértice, y pide que las aristas cercanas brillen más que las lejanas. El lápiz solo ve luz, así que nuestro programa echa sobre el cristal una red muy tenue para encontrarlo. Fíjate bien y quizá veas los hilos.
demo-dec338-solid-description = Un dodecaedro de alambre gira despacio, con las aristas cercanas brillantes y las lejanas tenues. El lápiz lo gira y lo inclina. Los botones lo convierten en un icosaedro, un cubo dentro de otro, una estrella, un cohete o una casa.
demo-dec338-solid-button-0 = 12 caras
demo-dec338-solid-button-1 = 20 caras
demo-dec338-solid-button-2 = Cubos
demo-dec338-solid-button-3 = Estrella
demo-dec338-solid-button-4 = Cohete
demo-dec338-solid-button-5 = Casa

demo-hp1349-analyser-title = Espectro
demo-hp1349-analyser-invitation = Gira los mandos para recorrer la banda de radio.
demo-hp1349-analyser-placard = Esta pantalla se hizo para ir dentro de otros instrumentos. Aquí forma parte de un analizador de espectro que escribimos nosotros, y que escucha emisoras imaginarias: cada pico es una señal. La cuadrícula se envía una sola vez, y la pantalla la redibuja sola. El instrumento envía solo la curva nueva y sus cifras, y luego cambia una única palabra para ponerla en lugar de la anterior.
demo-hp1349-analyser-description = Una gráfica verde sobre una cuadrícula: picos afilados salen de una línea temblorosa de ruido, con una marca en el más alto.
demo-hp1349-analyser-button-0 = Pico
demo-hp1349-analyser-button-1 = Retener
demo-hp1349-analyser-button-2 = Rejilla
demo-hp1349-analyser-knob-0 = Centro
demo-hp1349-analyser-knob-1 = Ancho
demo-hp1349-analyser-knob-2 = Filtro
demo-hp1349-analyser-knob-3 = Marca

demo-hp1349-direct-title = Sin memoria
demo-hp1349-direct-invitation = Ponle una cuenta al ordenador y mira qué pasa con la imagen.
demo-hp1349-direct-placard = El 1349 tenía dos modelos. Este, el A, no tiene memoria: dibuja cada línea según llega y luego la olvida. Por eso su ordenador tiene que enviar la imagen entera una y otra vez. Dale otra cosa que hacer, y la pantalla se apaga. Ahora cambia al D, que guarda su propia copia de la imagen. El cronómetro se sigue parando, pero puedes verlo.
demo-hp1349-direct-description = Un cronómetro verde de una sola aguja. Desaparece mientras el ordenador cuenta números primos, y vuelve con la respuesta.
demo-hp1349-direct-button-0 = Cuenta corta
demo-hp1349-direct-button-1 = Cuenta larga

demo-hp1349-flight-title = Vuelo rasante
demo-hp1349-flight-invitation = Pilota con las flechas y cruza las puertas.
demo-hp1349-flight-placard = Un juego nuestro, al estilo de los gráficos vectoriales de principios de los ochenta. Aquí no hay píxeles: el haz recorre cada línea, así que todos los bordes son perfectamente nítidos. La pantalla tiene una orden pensada para gráficas, a palabra por punto, y es la que dibuja las montañas. Las crestas cercanas tapan las lejanas porque el haz pasa apagado por detrás.
demo-hp1349-flight-description = Crestas verdes avanzan hacia ti a ambos lados de un valle, con una puerta de seis lados delante y la puntuación debajo.
demo-hp1349-flight-button-0 = Izq.
demo-hp1349-flight-button-1 = Der.
demo-hp1349-flight-button-2 = Subir
demo-hp1349-flight-button-3 = Bajar

demo-hp1349-sampler-title = Muestrario
demo-hp1349-sampler-invitation = Sube la carga y mira cómo se apaga toda la imagen.
demo-hp1349-sampler-placard = Todo lo que sabe dibujar esta pantalla: letras en cuatro tamaños y direcciones, cinco tipos de línea, tres intensidades y cuatro velocidades. La forma de las letras es nuestra. El mando Carga añade líneas invisibles, hasta que el haz no da abasto y la imagen se apaga. El zumbido es el magnetismo de los cables eléctricos cercanos, que hace ondular la imagen. La sincronización externa lo arregla, dibujando al ritmo de la red. Quita el cable para ver una carta de ajuste.
demo-hp1349-sampler-description = Una hoja de muestras verde: filas de letras y símbolos, líneas de trazos y de puntos, y barras cada vez más brillantes hacia la derecha.
demo-hp1349-sampler-knob-0 = Carga

demo-hp1349-smith-title = Carta de Smith
demo-hp1349-smith-invitation = Gira los mandos hasta que el lazo pase por el centro.
demo-hp1349-smith-placard = Los ingenieros de radio usan este diagrama redondo para ver qué parte de una señal devuelve una antena. En el centro no se refleja nada; en el borde, todo. La marca va subiendo por las frecuencias de un circuito que simulamos. Cada curva es una cadena de rectas cortas, y las tenues lo son en parte porque se baja el haz.
demo-hp1349-smith-description = Un diagrama redondo y verde de círculos y arcos encajados, con un lazo brillante y una marca que lo recorre.
demo-hp1349-smith-knob-0 = Carga
demo-hp1349-smith-knob-1 = Q
demo-hp1349-smith-knob-2 = Longitud

demo-saskatchewan-canada-title = Canadá
demo-saskatchewan-canada-invitation = Toca una provincia para iluminarla y saber su nombre.
demo-saskatchewan-canada-placard = Esta pantalla se construyó para cartógrafos, y su tesis muestra una sola imagen: parte de Canadá. Quien la hizo solo tenía un monitor en blanco y negro, y comprobaba los tres colores uno a uno o juntos, en blanco. Este es un mapa nuestro, en color, con contornos de Natural Earth y los territorios como eran antes de Nunavut. Cada línea de la pantalla son solo dieciséis números, que dicen dónde empiezan y acaban los colores.
demo-saskatchewan-canada-description = Un mapa del oeste y el norte de Canadá en colores planos y vivos. Una provincia está iluminada en amarillo, con su nombre escrito debajo.

demo-saskatchewan-contours-title = Isóbatas
demo-saskatchewan-contours-invitation = Un número está en el lado equivocado de una línea. ¡Tócalo!
demo-saskatchewan-contours-placard = Cada número es una profundidad. Un ordenador ha trazado líneas entre las zonas poco profundas y las más hondas, pero ¿lo ha hecho bien? La tesis propone una comprobación rápida: colorear las profundidades y mirar. En nuestro mar imaginario cada color debería quedarse en su carril, y en cada carta el ordenador ha copiado mal una profundidad. Ahora intenta encontrarla en blanco y negro.
demo-saskatchewan-contours-description = Una costa verde y nueve filas de profundidades en rojo, amarillo, azul claro y azul oscuro. Tres líneas sinuosas separan los colores, pero una cifra está en el lado equivocado.

demo-saskatchewan-paint-title = Pintar
demo-saskatchewan-paint-invitation = Elige un color y dibuja. ¡Métete entre los globos y uno explota!
demo-saskatchewan-paint-placard = Cada línea de esta pantalla tiene sitio para dieciséis números: lo justo para ocho franjas de color. Pide una novena, y desaparece la que está más a la derecha. La tesis describe un programa de dibujo que funcionaba así, pero nunca se terminó del todo, así que escribimos el nuestro. La barra de arriba indica lo llena que está tu línea. La casilla vacía es una goma, y la cruz lo borra todo.
demo-saskatchewan-paint-description = Ocho globos con sus cuerdas sobre la hierba, bajo una nube y un sol. Debajo hay seis colores para pintar, una goma y una cruz que borra la imagen.

demo-saskatchewan-soundings-title = Sondeos
demo-saskatchewan-soundings-invitation = Guía el barco para sondear el mar. ¿Encuentras el naufragio?
demo-saskatchewan-soundings-placard = Una carta náutica está llena de números, y cada uno es una profundidad. En un solo color, dice la tesis, hay que leerlos uno a uno. Coloréalos según la profundidad, y la forma del fondo salta a la vista. Nuestro programa lo prueba en un mar imaginario: el rojo es un bajío peligroso, el azul es hondo y una cruz rosa es un naufragio. Cambia al monitor en blanco y negro y mira cuánto te pierdes.
demo-saskatchewan-soundings-description = Un pequeño velero cruza un mar oscuro y va dejando cifras de profundidad. Sus colores forman anillos, desde los bajíos rojos hasta el azul profundo, pasando por el amarillo y el verde.

demo-saskatchewan-thesis-title = Primer mapa
demo-saskatchewan-thesis-invitation = Enciende el color que su autor nunca vio. También puedes dibujar.
demo-saskatchewan-thesis-placard = La tesis muestra una sola imagen: parte de Canadá, de unos 150 puntos de ancho, calcada en una mesa digitalizadora y guardada según llegaba. No había monitor en color, así que sus tres colores se comprobaban en uno en blanco y negro, solos o juntos. Este es aquel experimento, en la misma pequeña memoria, con un programa y un mapa nuestros. Las costas son verdes, las fronteras rojas y el agua azul. Pruébalos de uno en uno.
demo-saskatchewan-thesis-description = Un pequeño mapa de las cuatro provincias del oeste de Canadá se traza en blanco: las costas, luego las fronteras, y después lagos y ríos.

demo-vt8e-chart-title = Gráfica
demo-vt8e-chart-invitation = La flecha arriba añade una onda. Izquierda y derecha cambian la forma.
demo-vt8e-chart-placard = Suma bastantes ondas suaves y puedes formar un cuadrado, o los dientes de una sierra. Nuestro programa hace las cuentas ante tus ojos. El VT8-E puede mostrar letras o puntos, pero nunca las dos cosas a la vez, así que muestra los rótulos durante un sesentavo de segundo y la curva durante el siguiente. Tu ojo los junta. Un leve temblor delata el truco.
demo-vt8e-chart-description = Una curva sombreada en una gráfica de 0 a 360 grados. Al sumar ondas una a una, se va convirtiendo en una onda cuadrada, un diente de sierra, un triángulo o dos picos.

demo-vt8e-life-title = Vida
demo-vt8e-life-invitation = Mueve el recuadro con las flechas. Pulsa 1, 2, 3 o 4 para añadir una criatura.
demo-vt8e-life-placard = Todas las casillas siguen las dos mismas reglas. Con tres vecinas, nace. Con dos o tres, sigue viva. No hay nada más previsto, y aun así las cosas reptan, laten y chocan. En su modo gráfico, el VT8-E muestra un punto por cada bit de memoria, así que nuestro programa dibuja con solo cambiar números. Pulsa 5 para un mundo nuevo, o la barra espaciadora para soltar una chispa y ver qué provoca.
demo-vt8e-life-description = Pequeños cuadrados luminosos reptan y laten en el juego de la vida. Un cañón dispara planeadores entre dos estrellas que laten, y un recuadro de puntos marca dónde caerá la próxima criatura.

demo-vt8e-notes-title = Notas
demo-vt8e-notes-invitation = Escribe una nota, pulsa RETURN y mira el terminal 2.
demo-vt8e-notes-placard = Un ordenador podía manejar cuatro de estos terminales, y cada uno mostraba su propia parte de la memoria. Así que, para pasar una nota, nuestro programa solo la copia de una parte a otra. El terminal solo tiene mayúsculas pequeñas, 64 por fila, y las letras grandes se construyen con ellas. El manual deja el interruptor Sense a gusto del programador. El nuestro envía cada nota a la impresora.
demo-vt8e-notes-description = Una nota del otro terminal pasa en letras grandes hechas de signos pequeños. Debajo está la nota que se escribe, y luego una lista de las cuatro últimas.

demo-vt8e-snake-title = Serpiente
demo-vt8e-snake-invitation = Guíala con las flechas. Cómete las manzanas.
demo-vt8e-snake-placard = El VT8-E tiene cuatro teclas para mover un cursor, y un timbre. Nos pareció suficiente para un juego, y escribimos este. Cada manzana alarga la serpiente, que acelera al crecer. Si la dejas, juega sola, pero solo piensa un paso por delante, así que tarde o temprano se hace un nudo. ¿Puedes hacerlo mejor?
demo-vt8e-snake-description = Una serpiente de cuadrados luminosos avanza hacia una manzana dentro de un borde pespunteado, con la puntuación encima.

demo-vt8e-typewriter-title = Escribir
demo-vt8e-typewriter-invitation = Escribe lo que quieras. Pulsa = para ver el secreto.
demo-vt8e-typewriter-placard = Este terminal no recuerda nada. Sesenta veces por segundo vuelve a leer cada letra de la memoria del ordenador, donde unos bits de sobra pueden hacer que brille, parpadee, destelle o se esconda. Todo lo demás es cosa de un programa, y este lo escribimos nosotros: mueve el cursor, borra los errores, desplaza la página y toca el timbre cerca del margen. Prueba a dejarle un secreto a alguien.
demo-vt8e-typewriter-description = Una página de mayúsculas blancas azuladas bajo un gran HELLO, con una adivinanza, un cursor intermitente y una lista de cuatro tintas: brillante, parpadeo, destello y secreta.
