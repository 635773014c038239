"""The report's style sheet, for the screen and for A4."""

STYLE = """
@page { size: A4; margin: 15mm 14mm }
@page { @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
html { color-scheme: light; background: #fff; color: #1c1c1c; font: 9.5pt/1.35 Helvetica, Arial, sans-serif }
body { max-width: 182mm; margin: 0 auto }
@media screen { body { max-width: 210mm; padding: 10mm 4mm } }
h1 { font-size: 19pt; margin: 0 }
h2 { font-size: 15pt; margin: 9mm 0 2mm; padding-bottom: 1mm; border-bottom: 1.5pt solid #1c1c1c }
h3 { font-size: 12pt; margin: 6mm 0 1.5mm }
h4 { font-size: 10pt; margin: 4mm 0 1mm }
h1, h2, h3, h4, h3 + p, h4 + p { break-after: avoid; overflow-wrap: anywhere }
.next-axis { break-before: page }
p, ul { margin: 1.5mm 0 }
ul { padding-left: 5mm }
ul.notes { list-style: none; padding: 0; font-size: 8.5pt }
a { color: inherit }
table { width: 100%; border-collapse: collapse; margin: 1.5mm 0 3.5mm; font-size: 8.5pt }
th, td { padding: 0.8mm 1.5mm; text-align: left; vertical-align: top; border-bottom: 0.5pt solid #d0d0d0 }
th { vertical-align: bottom; border-bottom: 0.8pt solid #555 }
tr, figure, li, .columns { break-inside: avoid }
td, th, li { overflow-wrap: break-word }
td, th { max-width: 160mm }
.right + :not(.right) { padding-left: 4mm }
.right { text-align: right; font-variant-numeric: tabular-nums }
.note { color: #555; font-size: 8pt }
.badge { padding: 0 1.2mm; border: 0.8pt solid; border-radius: 1mm; font-weight: bold; color: #555 }
.badge { white-space: nowrap }
.not-checked { white-space: normal; border: none; padding: 0 }
h2 span { font-size: 11pt; vertical-align: 1pt }
.pass { color: #14692e } .warning { color: #955400 } .fail, .error { color: #b3141c }
.assumed { color: #955400; font-weight: normal; font-style: italic; border-style: dashed }
.words .right { text-align: left }
.findings td:first-child { width: 17mm }
.columns, .figures { display: grid; grid-template-columns: 1fr 1fr; gap: 0 5mm; align-items: start }
figure { margin: 2mm 0 }
figure svg { width: 100%; height: auto; display: block }
figcaption { color: #555; font-size: 8pt; overflow-wrap: anywhere }
img { display: block; max-width: 100%; max-height: 115mm; margin: 4mm auto }
.formulas { table-layout: fixed }
.formulas td:first-child { width: 22% }
.formulas td:last-child { width: 21%; text-align: right; vertical-align: bottom }
.symbolic { font-style: italic }
sup { line-height: 0 }
.bom { font-size: 7.5pt }
.bom td:nth-child(-n+4) { overflow-wrap: anywhere }
.bom td:nth-child(1), .bom td:nth-child(2), .bom td:nth-child(4) { min-width: 16mm }
.bom tr > :nth-child(n) { padding: 0.8mm 0.9mm }
"""
