format: 1
name: SBC
aliases: [SBC Linear]
document: sbc.txt
