package tax

func Rate() int { return 19 }
