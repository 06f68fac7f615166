# French. Model-translated, and not reviewed by a native speaker.

language-direction = ltr
language-switch = Langue
language-credit = Traduit de l’anglais par un modèle de langage, sans relecture par une personne de langue française.
