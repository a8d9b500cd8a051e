format: 1
name: SFT
aliases: []
document: sft.txt
