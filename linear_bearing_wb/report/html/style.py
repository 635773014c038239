"""The report's style sheet, for the screen and for A4."""

STYLE = """
@page { size: A4; margin: 11mm 12mm 13mm }
@page { @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
html { color-scheme: light; background: #fff; color: #1c1c1c; font: 9pt/1.25 Helvetica, Arial, sans-serif }
body { max-width: 186mm; margin: 0 auto }
@media screen { body { padding: 10mm 4mm; zoom: 1.35 } }
h1 { font-size: 18pt; margin: 0 }
h2 { font-size: 13pt; margin: 5mm 0 1.5mm; padding-bottom: 0.5mm; border-bottom: 1.5pt solid #1c1c1c }
h3 { font-size: 10.5pt; margin: 3mm 0 1mm }
h4 { font-size: 8.5pt; margin: 1.5mm 0 0.5mm }
h1, h2, h3, h4, h3 + p, h4 + p { break-after: avoid; overflow-wrap: anywhere }
.first-axis { break-before: page }
@media print { .first-axis { margin-top: 0; padding-top: 1mm } }
p, ul { margin: 1mm 0 }
ul { padding-left: 4mm }
ul.notes { list-style: none; padding: 0 }
ul.notes, ul.assumptions { font-size: 7pt; columns: 2; column-gap: 7mm }
a { color: inherit }
table { width: 100%; border-collapse: collapse; margin: 0 0 2mm; font-size: 7pt }
th, td { padding: 0.3mm 1mm; text-align: left; vertical-align: top; border-bottom: 0.5pt solid #d0d0d0 }
.overview td:first-child, .overview td:nth-child(2) { min-width: 13mm }
.first-page table { font-size: 8pt; margin-top: 1.5mm }
.first-page th, .first-page td { padding: 0.5mm 1.2mm }
th { vertical-align: bottom; border-bottom: 0.8pt solid #555 }
tr, figure, li, .columns { break-inside: avoid }
td, th, li { overflow-wrap: break-word }
td, th { max-width: 160mm }
.right + :not(.right) { padding-left: 4mm }
td.right + td.right { padding-left: 2mm }
.right { text-align: right; font-variant-numeric: tabular-nums }
.note { color: #555; font-size: 6.5pt }
.first-page .note { font-size: 8pt }
.badge { padding: 0 1.2mm; border: 0.8pt solid; border-radius: 1mm; font-weight: bold; color: #555 }
.badge { white-space: nowrap }
.not-checked { white-space: normal; border: none; padding: 0 }
h2 span { font-size: 11pt; vertical-align: 1pt }
.pass { color: #14692e } .warning { color: #955400 } .fail, .error { color: #b3141c }
.assumed, .provisional { color: #955400; font-weight: normal; font-style: italic; border-style: dashed }
.words .right { text-align: left }
.findings td:first-child { width: 15mm }
.columns, .figures { display: grid; grid-template-columns: 1fr 1fr; gap: 0 5mm; align-items: start }
.figures { grid-template-columns: 1fr 1fr 1fr; gap: 0 3mm }
.flow, .formulas, .settings { columns: 2; column-gap: 5mm }
.figure-list td:first-child { width: 42mm }
.flow table:not(.figure-list), .formulas p { break-inside: avoid }
.settings { columns: 3; font-size: 7pt }
.settings p { margin: 0 }
.title { color: #23467a }
figure { margin: 0.5mm 0 }
svg { width: 100%; height: auto; display: block }
figcaption { color: #555; font-size: 6.5pt; overflow-wrap: anywhere }
img { display: block; max-width: 100%; max-height: 80mm; margin: 2mm auto }
.sketch text { font-size: 11px }
.sketch .axis-name { font-weight: bold; text-anchor: middle; paint-order: stroke; stroke: #fff; stroke-width: 3px }
.limits td:last-child { text-align: right; white-space: nowrap }
.limits td:nth-last-child(2) { width: 38mm; vertical-align: middle }
.bar { position: relative; height: 2.6mm; background: #eee; print-color-adjust: exact }
.bar span { display: block; height: 100% }
.bar i { position: absolute; top: -0.6mm; bottom: -0.6mm; border-left: 1pt solid #1c1c1c }
.formulas { font-size: 7pt; column-rule: 0.5pt solid #d0d0d0 }
.formulas p { margin: 0; padding: 0.5mm 0 0 3mm; text-indent: -3mm; overflow-wrap: anywhere }
.symbolic { font-style: italic }
sup { line-height: 0 }
.bom td:nth-child(-n+4) { overflow-wrap: anywhere }
.bom td:nth-child(1), .bom td:nth-child(2), .bom td:nth-child(4) { min-width: 16mm }
"""
