Lamp struct #RefType {
	watts int

	brighter(self Lamp) {
		next := self.watts + 20
		return next
	}
}
