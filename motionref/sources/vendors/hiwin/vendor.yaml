format: 1
name: HIWIN
aliases: [上银, 上銀]
secondary: true
document: market-guides.csv
