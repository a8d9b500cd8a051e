format: 1
name: TBI Motion
aliases: [TBI, 全球传动, 全球傳動]
document: tbi.txt
