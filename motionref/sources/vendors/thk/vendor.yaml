format: 1
name: THK
aliases: []
secondary: true
document: market-guides.csv
