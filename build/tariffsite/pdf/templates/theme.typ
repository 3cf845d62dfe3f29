// The site's light colors. Each one for text has a contrast of at least 4.5 to 1 on white and on the washes.
#let ink = rgb("#17222d")
#let quiet = rgb("#505e6c")
#let navy = rgb("#10304f")
#let linked = rgb("#0d5a9e")
#let good = rgb("#14683a")
#let stop = rgb("#b3231a")
#let warn = rgb("#805000")
#let wash = rgb("#f2f6fa")
#let warn-wash = rgb("#fdf4de")
#let hairline = 0.4pt + rgb("#c5cfd9")

// How far a margin symbol's column reaches past the text.
#let margin-width = 0.6in
