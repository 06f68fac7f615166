# Spanish. Model-translated, and not reviewed by a native speaker.

language-direction = ltr
language-switch = Idioma
language-credit = Traducido del inglés por un modelo de lenguaje, sin revisión de un hablante nativo.
