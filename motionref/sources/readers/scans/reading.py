def read_scan(leaf, number):
    return [], []
