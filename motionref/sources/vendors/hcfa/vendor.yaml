format: 1
name: HCFA
aliases: [禾川, 禾川科技]
document: hcfa.txt
