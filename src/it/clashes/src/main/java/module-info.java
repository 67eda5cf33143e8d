module clashes {}
