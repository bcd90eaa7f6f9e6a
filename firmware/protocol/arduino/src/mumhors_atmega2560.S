/* The signer of firmware/library, compiled by scripts/build-firmware. Do not edit. */
#ifdef __AVR_ATmega2560__
__tmp_reg__ = 0
__zero_reg__ = 1
__SREG__ = 63
__SP_H__ = 62
__SP_L__ = 61
__EIND__ = 60
__RAMPZ__ = 59
	.file	"library.a88babbb51195c7a-cgu.0"
	.section	.text._RINvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB3_8RowStoreNtNtB5_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE13reserve_aheadINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB3_8RowStoreNtNtB5_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE13reserve_aheadINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEECsetabfk05V8c_7library,@function
_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB3_8RowStoreNtNtB5_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE13reserve_aheadINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEECsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 24
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	std	Y+4, r23
	std	Y+3, r22
	std	Y+6, r25
	std	Y+5, r24
	movw	r30, r24
	ldd	r18, Z+4
	ldd	r19, Z+5
	ldd	r24, Z+17
	ldd	r25, Z+18
	movw	r26, r24
	lsl	r26
	rol	r27
	lsl	r26
	rol	r27
	lsl	r26
	rol	r27
	add	r26, r18
	adc	r27, r19
	adiw	r26, 4
	movw	r2, r26
	movw	r26, r24
	ldd	r16, Z+15
	ldd	r17, Z+16
	ldd	r14, Z+13
	ldd	r15, Z+14
	ldd	r18, Z+6
	ldd	r19, Z+7
	ldd	r24, Z+11
	ldd	r25, Z+12
	ldi	r22, 0
	ldi	r23, 0
	movw	r12, r22
	movw	r10, r22
.LBB0_1:
	cp	r24, r1
	cpc	r25, r1
	brne	.LBB0_2
	rjmp	.LBB0_9
.LBB0_2:
	cp	r26, r18
	cpc	r27, r19
	movw	r8, r22
	brlo	.LBB0_4
	movw	r8, r18
.LBB0_4:
	movw	r30, r26
	sub	r30, r8
	sbc	r31, r9
	cp	r30, r18
	cpc	r31, r19
	brlo	.LBB0_5
	rjmp	.LBB0_45
.LBB0_5:
	movw	r20, r26
	lsl	r8
	rol	r9
	lsl	r8
	rol	r9
	lsl	r8
	rol	r9
	movw	r30, r2
	sub	r30, r8
	sbc	r31, r9
	ld	r6, Z
	ldd	r7, Z+1
	ldd	r4, Z+2
	ldd	r5, Z+3
	add	r12, r6
	adc	r13, r7
	adc	r10, r4
	adc	r11, r5
	ldi	r30, 1
	cp	r12, r14
	cpc	r13, r15
	cpc	r10, r16
	cpc	r11, r17
	brlo	.LBB0_7
	mov	r30, r1
.LBB0_7:
	andi	r30, 1
	movw	r26, r2
	adiw	r26, 8
	movw	r2, r26
	sbiw	r24, 1
	movw	r26, r20
	adiw	r26, 1
	cpi	r30, 0
	breq	.LBB0_8
	rjmp	.LBB0_1
.LBB0_8:
	movw	r26, r2
	sub	r26, r8
	sbc	r27, r9
	movw	r24, r26
	sbiw	r24, 12
	movw	r30, r24
	ld	r24, Z
	ldd	r25, Z+1
	sbiw	r26, 10
	movw	r30, r26
	ld	r18, Z
	ldd	r19, Z+1
	subi	r24, 255
	sbci	r25, 255
	sbci	r18, 255
	sbci	r19, 255
	rjmp	.LBB0_10
.LBB0_9:
	ldd	r30, Y+5
	ldd	r31, Y+6
	ldd	r18, Z+34
	ldd	r19, Z+35
	ldd	r24, Z+32
	ldd	r25, Z+33
.LBB0_10:
	lds	r30, _RNvCsetabfk05V8c_7library5STATE+224
	lds	r31, _RNvCsetabfk05V8c_7library5STATE+225
	lds	r26, _RNvCsetabfk05V8c_7library5STATE+226
	lds	r27, _RNvCsetabfk05V8c_7library5STATE+227
	ldi	r20, 1
	cp	r30, r24
	cpc	r31, r25
	cpc	r26, r18
	cpc	r27, r19
	ldd	r22, Y+3
	ldd	r23, Y+4
	brsh	.LBB0_12
	mov	r20, r1
.LBB0_12:
	andi	r20, 1
	cpi	r20, 0
	breq	.LBB0_13
	rjmp	.LBB0_43
.LBB0_13:
	ldi	r20, 1
	std	Y+5, r20
	cp	r22, r1
	cpc	r23, r1
	brne	.LBB0_15
	mov	r20, r1
.LBB0_15:
	clr	r21
	andi	r20, 1
	andi	r21, 0
	sub	r22, r20
	sbc	r23, r21
	ldi	r30, 0
	ldi	r31, 0
	add	r22, r24
	adc	r23, r25
	adc	r30, r18
	adc	r31, r19
	cp	r22, r24
	cpc	r23, r25
	cpc	r30, r18
	cpc	r31, r19
	ldi	r24, 1
	brlo	.LBB0_17
	mov	r24, r1
.LBB0_17:
	ldi	r20, 255
	ldi	r21, 255
	cpi	r24, 0
	movw	r18, r20
	brne	.LBB0_19
	movw	r18, r22
.LBB0_19:
	cpi	r24, 0
	brne	.LBB0_21
	movw	r20, r30
.LBB0_21:
	lds	r22, _RNvCsetabfk05V8c_7library5STATE+222
	lds	r23, _RNvCsetabfk05V8c_7library5STATE+223
	movw	r24, r28
	adiw	r24, 7
	movw	r4, r24
	std	Y+2, r19
	std	Y+1, r18
	std	Y+4, r21
	std	Y+3, r20
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE6recordCsetabfk05V8c_7library
	lds	r24, _RNvCsetabfk05V8c_7library5STATE+219
	movw	r16, r28
	subi	r16, 240
	sbci	r17, 255
	ldi	r18, 0
	ldi	r19, 0
	movw	r2, r18
	ldi	r18, 1
	ldi	r19, 0
	movw	r6, r18
.LBB0_22:
	andi	r24, 1
	cpi	r24, 0
	breq	.LBB0_24
	lds	r24, _RNvCsetabfk05V8c_7library5STATE+220
	lds	r25, _RNvCsetabfk05V8c_7library5STATE+221
	rjmp	.LBB0_40
.LBB0_24:
	movw	r24, r16
	movw	r12, r2
	movw	r22, r12
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library
	ldd	r10, Y+19
	ldd	r11, Y+20
	ldd	r8, Y+17
	ldd	r9, Y+18
	movw	r24, r6
	movw	r30, r24
.LBB0_25:
	movw	r24, r16
	movw	r14, r30
	movw	r22, r30
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library
	ldi	r24, 1
	ldd	r30, Y+17
	ldd	r31, Y+18
	ldd	r22, Y+19
	ldd	r23, Y+20
	cp	r8, r30
	cpc	r9, r31
	cpc	r10, r22
	cpc	r11, r23
	ldi	r25, 1
	brlo	.LBB0_27
	mov	r25, r1
.LBB0_27:
	cpi	r25, 0
	movw	r18, r10
	brne	.LBB0_29
	movw	r18, r22
.LBB0_29:
	cpi	r25, 0
	movw	r20, r8
	brne	.LBB0_31
	movw	r20, r30
.LBB0_31:
	cp	r22, r10
	cpc	r23, r11
	ldi	r25, 1
	brlo	.LBB0_33
	mov	r25, r1
.LBB0_33:
	cp	r30, r8
	cpc	r31, r9
	brlo	.LBB0_35
	mov	r24, r1
.LBB0_35:
	cp	r10, r22
	cpc	r11, r23
	movw	r30, r14
	breq	.LBB0_37
	mov	r24, r25
.LBB0_37:
	cpi	r24, 0
	movw	r24, r30
	brne	.LBB0_39
	movw	r24, r12
.LBB0_39:
	adiw	r30, 1
	cpi	r30, 16
	cpc	r31, r1
	movw	r12, r24
	movw	r8, r20
	movw	r10, r18
	breq	.LBB0_40
	rjmp	.LBB0_25
.LBB0_40:
	ldi	r18, 1
	sts	_RNvCsetabfk05V8c_7library5STATE+219, r18
	sts	_RNvCsetabfk05V8c_7library5STATE+221, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+220, r24
	movw	r22, r4
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE5writeCsetabfk05V8c_7library
	cpi	r24, 5
	brne	.LBB0_44
	sts	_RNvCsetabfk05V8c_7library5STATE+219, r1
	ldd	r24, Y+5
	andi	r24, 1
	cpi	r24, 0
	mov	r24, r1
	mov	r25, r1
	std	Y+5, r25
	breq	.LBB0_42
	rjmp	.LBB0_22
.LBB0_42:
	ldd	r24, Y+1
	ldd	r25, Y+2
	sts	_RNvCsetabfk05V8c_7library5STATE+225, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+224, r24
	ldd	r24, Y+3
	ldd	r25, Y+4
	sts	_RNvCsetabfk05V8c_7library5STATE+227, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+226, r24
.LBB0_43:
	ldi	r24, 5
.LBB0_44:
	adiw	r28, 24
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB0_45:
	movw	r24, r30
	movw	r22, r18
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end0:
	.size	_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB3_8RowStoreNtNtB5_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE13reserve_aheadINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEECsetabfk05V8c_7library, .Lfunc_end0-_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB3_8RowStoreNtNtB5_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE13reserve_aheadINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEECsetabfk05V8c_7library

	.section	.text._RINvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB3_6SignerNtNtB5_4hash7Blake2sINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEE12select_apartQNCINvNtB5_9streaming16reveal_and_spendBG_NCNvMs0_NtCsetabfk05V8c_7library6deviceNtB2Z_6Device4signs0_0E0EB31_,"ax",@progbits
	.p2align	1
	.type	_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB3_6SignerNtNtB5_4hash7Blake2sINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEE12select_apartQNCINvNtB5_9streaming16reveal_and_spendBG_NCNvMs0_NtCsetabfk05V8c_7library6deviceNtB2Z_6Device4signs0_0E0EB31_,@function
_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB3_6SignerNtNtB5_4hash7Blake2sINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEE12select_apartQNCINvNtB5_9streaming16reveal_and_spendBG_NCNvMs0_NtCsetabfk05V8c_7library6deviceNtB2Z_6Device4signs0_0E0EB31_:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 76
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r10, r22
	movw	r14, r24
	movw	r30, r14
	ldd	r13, Z+27
	ldd	r16, Z+23
	ldd	r17, Z+24
	movw	r24, r28
	adiw	r24, 5
	ldi	r20, 72
	ldi	r21, 0
	mov	r22, r1
	call	memset
	cpi	r16, 37
	cpc	r17, r1
	brlo	.LBB1_1
	rjmp	.LBB1_17
.LBB1_1:
	movw	r8, r14
	movw	r30, r8
	ldd	r26, Z+36
	ldd	r27, Z+37
	adiw	r26, 32
	movw	r18, r28
	subi	r18, 251
	sbci	r19, 255
	mov	r24, r13
	movw	r22, r26
	movw	r20, r10
	movw	r12, r16
	call	_RINvNtCs1uBI3xg6pgG_14mumhors_scheme7indices6searchNtNtB4_4hash7Blake2sECsetabfk05V8c_7library
	movw	r26, r12
	movw	r10, r22
	movw	r30, r8
	ldd	r18, Z+40
	ldd	r19, Z+41
	cp	r26, r18
	cpc	r27, r19
	breq	.LBB1_2
	rjmp	.LBB1_18
.LBB1_2:
	movw	r30, r14
	ldd	r22, Z+13
	ldd	r23, Z+14
	ldd	r18, Z+28
	ldd	r19, Z+29
	ldd	r6, Z+15
	ldd	r7, Z+16
	ldd	r20, Z+30
	ldd	r21, Z+31
	ldi	r30, 1
	movw	r12, r22
	cp	r18, r22
	cpc	r19, r23
	cpc	r20, r6
	cpc	r21, r7
	brlo	.LBB1_4
	mov	r30, r1
.LBB1_4:
	andi	r30, 1
	cpi	r30, 0
	breq	.LBB1_5
	rjmp	.LBB1_18
.LBB1_5:
	std	Y+4, r25
	std	Y+3, r24
	std	Y+2, r11
	std	Y+1, r10
	cp	r26, r1
	cpc	r27, r1
	brne	.LBB1_6
	rjmp	.LBB1_16
.LBB1_6:
	movw	r30, r14
	ldd	r8, Z+38
	ldd	r9, Z+39
	movw	r20, r28
	subi	r20, 251
	sbci	r21, 255
	movw	r4, r26
.LBB1_7:
	cpi	r26, 36
	cpc	r27, r1
	movw	r16, r26
	brlo	.LBB1_9
	ldi	r16, 36
	ldi	r17, 0
.LBB1_9:
	cp	r4, r16
	cpc	r5, r17
	brsh	.LBB1_10
	rjmp	.LBB1_19
.LBB1_10:
	ldi	r24, 1
	movw	r18, r12
	cpi	r18, 1
	ldi	r25, -128
	cpc	r19, r25
	ldi	r18, 0
	ldi	r19, 0
	cpc	r6, r18
	cpc	r7, r19
	brsh	.LBB1_12
	mov	r24, r1
.LBB1_12:
	movw	r2, r26
	andi	r24, 1
	cpi	r24, 0
	brne	.LBB1_14
	movw	r24, r14
	movw	r10, r20
	movw	r22, r10
	movw	r20, r16
	movw	r18, r8
	call	_RINvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup6locatehECsetabfk05V8c_7library
	rjmp	.LBB1_15
.LBB1_14:
	movw	r24, r14
	movw	r10, r20
	movw	r22, r10
	movw	r20, r16
	movw	r18, r8
	call	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass8one_passhECsetabfk05V8c_7library
.LBB1_15:
	movw	r26, r2
	sub	r26, r16
	sbc	r27, r17
	sub	r4, r16
	sbc	r5, r17
	lsl	r16
	rol	r17
	add	r10, r16
	adc	r11, r17
	lsl	r16
	rol	r17
	add	r8, r16
	adc	r9, r17
	cp	r26, r1
	cpc	r27, r1
	movw	r20, r10
	breq	.LBB1_16
	rjmp	.LBB1_7
.LBB1_16:
	ldd	r22, Y+1
	ldd	r23, Y+2
	ldd	r24, Y+3
	ldd	r25, Y+4
	subi	r28, 180
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB1_17:
	ldi	r24, 0
	ldi	r25, 0
	ldi	r20, 36
	ldi	r21, 0
	movw	r22, r16
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB1_18:
	ldi	r24, 76
	ldi	r25, 0
	call	_RNvNtCs7DjR87V1CM3_4core9panicking5panic
.LBB1_19:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end1:
	.size	_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB3_6SignerNtNtB5_4hash7Blake2sINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEE12select_apartQNCINvNtB5_9streaming16reveal_and_spendBG_NCNvMs0_NtCsetabfk05V8c_7library6deviceNtB2Z_6Device4signs0_0E0EB31_, .Lfunc_end1-_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB3_6SignerNtNtB5_4hash7Blake2sINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEE12select_apartQNCINvNtB5_9streaming16reveal_and_spendBG_NCNvMs0_NtCsetabfk05V8c_7library6deviceNtB2Z_6Device4signs0_0E0EB31_

	.section	.text._RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE4saltNtNtB7_4hash7Blake2sECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE4saltNtNtB7_4hash7Blake2sECsetabfk05V8c_7library,@function
_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE4saltNtNtB7_4hash7Blake2sECsetabfk05V8c_7library:
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 105
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r8, r24
	std	Y+4, r23
	std	Y+3, r22
	std	Y+2, r21
	std	Y+1, r20
	std	Y+12, r19
	std	Y+11, r18
	std	Y+10, r17
	std	Y+9, r16
	std	Y+8, r15
	std	Y+7, r14
	std	Y+6, r13
	std	Y+5, r12
	movw	r16, r28
	subi	r16, 243
	sbci	r17, 255
	ldi	r20, 45
	ldi	r21, 0
	movw	r24, r16
	ldi	r22, 2
	call	memset
	movw	r24, r28
	adiw	r24, 58
	ldi	r20, 32
	ldi	r21, 0
	mov	r22, r1
	movw	r14, r20
	call	memset
	movw	r20, r16
	ldi	r24, 8
	ldi	r25, 0
	in	r0, 63
	adiw	r28, 42
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 42
	out	63, r0
	movw	r24, r28
	adiw	r24, 5
	in	r0, 63
	adiw	r28, 40
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 40
	out	63, r0
	ldi	r24, 4
	ldi	r25, 0
	in	r0, 63
	adiw	r28, 38
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 38
	out	63, r0
	movw	r24, r28
	adiw	r24, 1
	in	r0, 63
	adiw	r28, 36
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 36
	out	63, r0
	in	r0, 63
	adiw	r28, 34
	std	Y+63, r15
	std	Y+62, r14
	sbiw	r28, 34
	out	63, r0
	in	r0, 63
	adiw	r28, 32
	std	Y+63, r11
	std	Y+62, r10
	sbiw	r28, 32
	out	63, r0
	movw	r26, r28
	subi	r26, 162
	sbci	r27, 255
	movw	r24, r20
	adiw	r24, 1
	ldi	r18, 44
	ldi	r19, 0
	ldi	r30, 3
	ldi	r31, 0
	movw	r14, r20
.LBB2_1:
	cp	r30, r1
	cpc	r31, r1
	breq	.LBB2_4
	movw	r4, r30
	movw	r30, r26
	ldd	r16, Z+2
	ldd	r17, Z+3
	cp	r18, r16
	cpc	r19, r17
	movw	r6, r18
	brsh	.LBB2_3
	rjmp	.LBB2_7
.LBB2_3:
	movw	r30, r26
	ld	r22, Z
	ldd	r23, Z+1
	movw	r12, r26
	movw	r20, r16
	movw	r10, r24
	call	memcpy
	movw	r24, r10
	movw	r26, r12
	sub	r6, r16
	sbc	r7, r17
	add	r24, r16
	adc	r25, r17
	movw	r30, r4
	sbiw	r30, 1
	adiw	r26, 4
	movw	r20, r14
	movw	r18, r6
	rjmp	.LBB2_1
.LBB2_4:
	ldi	r24, 1
	ldi	r25, 0
	ldi	r22, 0
	ldi	r23, 0
	ldi	r18, 45
	ldi	r19, 0
	movw	r16, r28
	subi	r16, 198
	sbci	r17, 255
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long
	movw	r26, r14
	movw	r24, r26
	adiw	r24, 45
.LBB2_5:
	st	X+, r1
	cp	r26, r24
	cpc	r27, r25
	brne	.LBB2_5
	movw	r22, r28
	subi	r22, 198
	sbci	r23, 255
	ldi	r20, 16
	ldi	r21, 0
	movw	r24, r8
	call	memcpy
	subi	r28, 151
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	ret
.LBB2_7:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end2:
	.size	_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE4saltNtNtB7_4hash7Blake2sECsetabfk05V8c_7library, .Lfunc_end2-_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE4saltNtNtB7_4hash7Blake2sECsetabfk05V8c_7library

	.section	.text._RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE7advanceNtNtB7_4hash7Blake2sECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE7advanceNtNtB7_4hash7Blake2sECsetabfk05V8c_7library,@function
_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE7advanceNtNtB7_4hash7Blake2sECsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 84
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r14, r18
	std	Y+3, r20
	movw	r6, r22
	movw	r12, r24
	movw	r24, r28
	adiw	r24, 4
	ldi	r16, 65
	ldi	r17, 0
	movw	r4, r24
	mov	r22, r1
	movw	r20, r16
	call	memset
	movw	r18, r16
	ldi	r24, 32
	ldi	r25, 0
	in	r0, 63
	adiw	r28, 21
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 21
	out	63, r0
	std	Y+2, r15
	std	Y+1, r14
	in	r0, 63
	adiw	r28, 19
	std	Y+63, r15
	std	Y+62, r14
	sbiw	r28, 19
	out	63, r0
	in	r0, 63
	adiw	r28, 17
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 17
	out	63, r0
	movw	r8, r12
	movw	r24, r12
	adiw	r24, 16
	movw	r16, r24
	in	r0, 63
	adiw	r28, 15
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 15
	out	63, r0
	ldi	r24, 1
	ldi	r25, 0
	in	r0, 63
	adiw	r28, 13
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 13
	out	63, r0
	ldi	r24, lo8(anon.31972e2f1c994dc0a716c10a00e429ff.9)
	ldi	r25, hi8(anon.31972e2f1c994dc0a716c10a00e429ff.9)
	in	r0, 63
	adiw	r28, 11
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 11
	out	63, r0
	movw	r24, r28
	subi	r24, 183
	sbci	r25, 255
	ldi	r30, 3
	ldi	r31, 0
.LBB3_1:
	cp	r30, r1
	cpc	r31, r1
	breq	.LBB3_4
	movw	r10, r30
	movw	r30, r24
	ldd	r12, Z+2
	ldd	r13, Z+3
	cp	r18, r12
	cpc	r19, r13
	movw	r2, r18
	brsh	.LBB3_3
	rjmp	.LBB3_21
.LBB3_3:
	movw	r30, r24
	ld	r22, Z
	ldd	r23, Z+1
	movw	r14, r24
	movw	r24, r4
	movw	r20, r12
	call	memcpy
	movw	r24, r14
	sub	r2, r12
	sbc	r3, r13
	add	r4, r12
	adc	r5, r13
	movw	r30, r10
	sbiw	r30, 1
	adiw	r24, 4
	movw	r18, r2
	rjmp	.LBB3_1
.LBB3_4:
	ldi	r24, 1
	ldi	r25, 0
	ldi	r22, 0
	ldi	r23, 0
	movw	r20, r28
	subi	r20, 252
	sbci	r21, 255
	ldi	r18, 65
	ldi	r19, 0
	movw	r14, r22
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long
	movw	r30, r8
	ldd	r20, Z+8
	ldd	r21, Z+9
	ldd	r18, Z+10
	ldd	r19, Z+11
	ldd	r24, Z+12
	ldd	r25, Z+13
	ldd	r22, Z+14
	ldd	r23, Z+15
	subi	r20, 255
	sbci	r21, 255
	sbci	r18, 255
	sbci	r19, 255
	sbci	r24, 255
	sbci	r25, 255
	sbci	r22, 255
	sbci	r23, 255
	movw	r30, r18
	or	r30, r22
	or	r31, r23
	movw	r26, r20
	or	r26, r24
	or	r27, r25
	mov	r11, r1
	cp	r26, r1
	cpc	r27, r1
	cpc	r30, r14
	cpc	r31, r15
	ldi	r26, 1
	breq	.LBB3_6
	mov	r26, r11
.LBB3_6:
	ldi	r16, 255
	ldi	r17, 255
	cpi	r26, 0
	movw	r12, r16
	brne	.LBB3_8
	movw	r12, r24
.LBB3_8:
	movw	r30, r8
	std	Z+13, r13
	std	Z+12, r12
	cpi	r26, 0
	movw	r24, r16
	brne	.LBB3_10
	movw	r24, r22
.LBB3_10:
	movw	r30, r8
	std	Z+15, r25
	std	Z+14, r24
	cpi	r26, 0
	movw	r22, r16
	brne	.LBB3_12
	movw	r22, r20
.LBB3_12:
	movw	r24, r8
	movw	r30, r24
	std	Z+9, r23
	std	Z+8, r22
	cpi	r26, 0
	brne	.LBB3_14
	movw	r16, r18
.LBB3_14:
	movw	r30, r24
	std	Z+11, r17
	std	Z+10, r16
	ldd	r20, Y+3
	movw	r22, r6
	mul	r22, r20
	mov	r24, r0
	mov	r25, r1
	clr	r1
	mov	r18, r20
	clr	r19
	muls	r22, r19
	clr	r1
	mov	r18, r0
	add	r18, r25
	muls	r23, r20
	clr	r1
	mov	r25, r0
	add	r25, r18
	mov	r18, r25
	clr	r19
	mov	r19, r18
	clr	r18
	mov	r16, r24
	clr	r17
	or	r16, r18
	or	r17, r19
	movw	r24, r16
	andi	r24, 7
	andi	r25, 0
	cp	r24, r1
	cpc	r25, r1
	ldi	r24, 1
	brne	.LBB3_16
	mov	r24, r11
.LBB3_16:
	clr	r25
	lsr	r17
	ror	r16
	lsr	r17
	ror	r16
	lsr	r17
	ror	r16
	add	r16, r24
	adc	r17, r25
	movw	r24, r8
	movw	r30, r24
	ldd	r12, Z+2
	ldd	r13, Z+3
	cp	r12, r16
	cpc	r13, r17
	brlo	.LBB3_19
	sub	r12, r16
	sbc	r13, r17
	movw	r30, r24
	ld	r10, Z
	ldd	r11, Z+1
	movw	r22, r10
	add	r22, r16
	adc	r23, r17
	movw	r24, r10
	movw	r20, r12
	call	memmove
	cpi	r16, 33
	cpc	r17, r1
	brlo	.LBB3_18
	rjmp	.LBB3_20
.LBB3_18:
	add	r10, r12
	adc	r11, r13
	movw	r24, r10
	ldd	r22, Y+1
	ldd	r23, Y+2
	movw	r20, r16
	call	memcpy
.LBB3_19:
	subi	r28, 172
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB3_20:
	ldi	r24, 0
	ldi	r25, 0
	ldi	r20, 32
	ldi	r21, 0
	movw	r22, r16
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB3_21:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end3:
	.size	_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE7advanceNtNtB7_4hash7Blake2sECsetabfk05V8c_7library, .Lfunc_end3-_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE7advanceNtNtB7_4hash7Blake2sECsetabfk05V8c_7library

	.section	.text._RINvNtCs1uBI3xg6pgG_14mumhors_scheme7indices6searchNtNtB4_4hash7Blake2sECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvNtCs1uBI3xg6pgG_14mumhors_scheme7indices6searchNtNtB4_4hash7Blake2sECsetabfk05V8c_7library,@function
_RINvNtCs1uBI3xg6pgG_14mumhors_scheme7indices6searchNtNtB4_4hash7Blake2sECsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 38
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r8, r16
	movw	r14, r18
	movw	r12, r20
	movw	r6, r22
	mov	r11, r24
	movw	r24, r12
	mov	r22, r11
	movw	r20, r14
	movw	r18, r8
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct
	cpi	r24, 0
	breq	.LBB4_1
	rjmp	.LBB4_6
.LBB4_1:
	ldi	r26, 0
	ldi	r27, 0
	movw	r30, r26
	movw	r2, r6
.LBB4_2:
	cpi	r26, 96
	cpc	r27, r1
	brne	.LBB4_3
	rjmp	.LBB4_7
.LBB4_3:
	movw	r16, r26
	movw	r4, r30
	movw	r24, r30
	swap	r25
	swap	r24
	andi	r25, 240
	eor	r25, r24
	andi	r24, 240
	eor	r25, r24
	lsl	r24
	rol	r25
	add	r24, r6
	adc	r25, r7
	adiw	r24, 32
	movw	r26, r12
	movw	r30, r2
.LBB4_4:
	ld	r18, Z+
	ld	r19, X
	eor	r19, r18
	st	X+, r19
	cp	r30, r24
	cpc	r31, r25
	brne	.LBB4_4
	movw	r24, r12
	mov	r22, r11
	movw	r20, r14
	movw	r18, r8
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct
	movw	r30, r4
	adiw	r30, 1
	movw	r26, r2
	adiw	r26, 32
	movw	r2, r26
	movw	r26, r16
	adiw	r26, 32
	cpi	r24, 0
	brne	.LBB4_6
	rjmp	.LBB4_2
.LBB4_6:
	ldi	r22, 0
	ldi	r23, 0
	movw	r6, r22
	rjmp	.LBB4_10
.LBB4_7:
	movw	r24, r28
	adiw	r24, 3
	ldi	r20, 32
	ldi	r21, 0
	std	Y+2, r25
	std	Y+1, r24
	movw	r22, r12
	call	memcpy
	ldi	r18, 0
	ldi	r19, 0
	movw	r16, r18
	movw	r2, r14
	movw	r14, r8
.LBB4_8:
	movw	r6, r16
	movw	r4, r18
	std	Y+36, r5
	std	Y+35, r4
	std	Y+38, r7
	std	Y+37, r6
	ldd	r24, Y+1
	ldd	r25, Y+2
	ldi	r22, 36
	ldi	r23, 0
	movw	r20, r12
	movw	r8, r18
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short
	movw	r24, r12
	mov	r22, r11
	movw	r20, r2
	movw	r18, r14
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct
	movw	r18, r8
	subi	r18, 255
	sbci	r19, 255
	sbci	r16, 255
	sbci	r17, 255
	cpi	r24, 0
	breq	.LBB4_8
	movw	r22, r4
.LBB4_10:
	movw	r24, r6
	adiw	r28, 38
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.Lfunc_end4:
	.size	_RINvNtCs1uBI3xg6pgG_14mumhors_scheme7indices6searchNtNtB4_4hash7Blake2sECsetabfk05V8c_7library, .Lfunc_end4-_RINvNtCs1uBI3xg6pgG_14mumhors_scheme7indices6searchNtNtB4_4hash7Blake2sECsetabfk05V8c_7library

	.section	.text._RINvNtCsetabfk05V8c_7library6device11sign_sealedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_,"ax",@progbits
	.p2align	1
	.type	_RINvNtCsetabfk05V8c_7library6device11sign_sealedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_,@function
_RINvNtCsetabfk05V8c_7library6device11sign_sealedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 68
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r6, r14
	movw	r12, r16
	movw	r16, r18
	movw	r14, r20
	movw	r4, r22
	std	Y+10, r25
	std	Y+9, r24
	movw	r30, r4
	ldd	r22, Z+13
	ldd	r23, Z+14
	ldd	r24, Z+28
	ldd	r25, Z+29
	ldd	r26, Z+15
	ldd	r27, Z+16
	ldd	r18, Z+30
	ldd	r19, Z+31
	ldi	r20, 1
	cp	r24, r22
	cpc	r25, r23
	cpc	r18, r26
	cpc	r19, r27
	brsh	.LBB5_2
	mov	r20, r1
.LBB5_2:
	andi	r20, 1
	cpi	r20, 0
	brne	.LBB5_4
	ldd	r26, Y+9
	ldd	r27, Y+10
	movw	r30, r26
	std	Z+2, r25
	std	Z+1, r24
	std	Z+4, r19
	std	Z+3, r18
	ldi	r24, 1
	rjmp	.LBB5_22
.LBB5_4:
	movw	r24, r28
	adiw	r24, 13
	ldi	r20, 32
	ldi	r21, 0
	movw	r8, r24
	mov	r22, r1
	call	memset
	std	Y+12, r5
	std	Y+11, r4
	movw	r30, r4
	std	Y+6, r31
	std	Y+5, r30
	ldd	r18, Z+56
	ldd	r19, Z+57
	std	Y+4, r17
	std	Y+3, r16
	ldd	r16, Z+54
	ldd	r17, Z+55
	std	Y+2, r15
	std	Y+1, r14
	ldd	r14, Z+52
	ldd	r15, Z+53
	std	Y+8, r7
	std	Y+7, r6
	movw	r6, r12
	ldd	r12, Z+50
	ldd	r13, Z+51
	ldd	r22, Z+48
	ldd	r23, Z+49
	ldd	r20, Z+46
	ldd	r21, Z+47
	ldd	r10, Z+36
	ldd	r11, Z+37
	movw	r24, r28
	adiw	r24, 45
	movw	r2, r24
	call	_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE4saltNtNtB7_4hash7Blake2sECsetabfk05V8c_7library
	movw	r24, r4
	movw	r22, r2
	ldd	r20, Y+1
	ldd	r21, Y+2
	ldd	r18, Y+3
	ldd	r19, Y+4
	movw	r16, r8
	call	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed6signerINtB2_12SealedSignerNtNtB6_4hash7Blake2sINtNtNtNtB6_6bitmap6select8one_pass7OnePasshEE11hash_saltedCsetabfk05V8c_7library
	movw	r24, r4
	movw	r12, r8
	movw	r22, r8
	call	_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB3_6SignerNtNtB5_4hash7Blake2sINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEE12select_apartQNCINvNtB5_9streaming16reveal_and_spendBG_NCNvMs0_NtCsetabfk05V8c_7library6deviceNtB2Z_6Device4signs0_0E0EB31_
	movw	r16, r22
	movw	r14, r24
	ldd	r30, Y+5
	ldd	r31, Y+6
	ldd	r24, Z+46
	ldd	r25, Z+47
	ldd	r18, Z+48
	ldd	r19, Z+49
	movw	r10, r30
	in	r0, 63
	adiw	r28, 1
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 1
	out	63, r0
	std	Y+62, r25
	std	Y+61, r24
	movw	r20, r28
	subi	r20, 195
	sbci	r21, 255
	ldi	r18, 4
	ldi	r19, 0
	movw	r24, r6
	ldd	r8, Y+7
	ldd	r9, Y+8
	movw	r22, r8
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	movw	r30, r10
	ldd	r24, Z+52
	ldd	r25, Z+53
	ldd	r18, Z+50
	ldd	r19, Z+51
	ldd	r20, Z+56
	ldd	r21, Z+57
	ldd	r22, Z+54
	ldd	r23, Z+55
	in	r0, 63
	adiw	r28, 3
	std	Y+63, r23
	std	Y+62, r22
	sbiw	r28, 3
	out	63, r0
	in	r0, 63
	adiw	r28, 5
	std	Y+63, r21
	std	Y+62, r20
	sbiw	r28, 5
	out	63, r0
	std	Y+62, r19
	std	Y+61, r18
	in	r0, 63
	adiw	r28, 1
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 1
	out	63, r0
	movw	r20, r28
	subi	r20, 195
	sbci	r21, 255
	ldi	r18, 8
	ldi	r19, 0
	movw	r24, r6
	movw	r22, r8
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	ldi	r18, 16
	ldi	r19, 0
	movw	r24, r6
	movw	r22, r8
	movw	r20, r2
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	movw	r30, r10
	ldd	r18, Z+44
	ldd	r19, Z+45
	ldd	r20, Z+42
	ldd	r21, Z+43
	movw	r24, r6
	movw	r22, r8
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	movw	r30, r10
	ldd	r24, Z+36
	ldd	r25, Z+37
	ldd	r18, Z+40
	ldd	r19, Z+41
	ldd	r20, Z+38
	ldd	r21, Z+39
	in	r0, 63
	adiw	r28, 3
	std	Y+63, r5
	std	Y+62, r4
	sbiw	r28, 3
	out	63, r0
	std	Y+62, r21
	std	Y+61, r20
	lsl	r18
	rol	r19
	lsl	r18
	rol	r19
	add	r18, r20
	adc	r19, r21
	in	r0, 63
	adiw	r28, 1
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 1
	out	63, r0
	movw	r22, r28
	subi	r22, 195
	sbci	r23, 255
	movw	r20, r6
	movw	r18, r8
	call	_RINvXNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_7Blake2sNtB5_4Hash15send_each_afterINtNtNtNtCs7DjR87V1CM3_4core4iter8adapters3map3MapIB1p_INtNtNtB1x_5slice4iter4IterNtNtB7_6bitmap5PlaceENCINvMNtB7_6signerINtB39_6SignerBK_INtNtNtB2K_6select8one_pass7OnePasshEE13send_selectedNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB4B_6Device4signs0_0E0ENCINvMNtB7_4keysNtB5B_9SecretKey4sendBK_B2c_QB4t_E0EB6d_EB4D_
	in	r0, 63
	adiw	r28, 1
	std	Y+63, r15
	std	Y+62, r14
	sbiw	r28, 1
	out	63, r0
	std	Y+62, r17
	std	Y+61, r16
	movw	r20, r28
	subi	r20, 195
	sbci	r21, 255
	movw	r24, r6
	movw	r22, r8
	ldi	r18, 4
	ldi	r19, 0
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	ldd	r30, Y+11
	ldd	r31, Y+12
	movw	r10, r30
	ldd	r20, Z+27
	ldd	r16, Z+23
	ldd	r17, Z+24
	mul	r16, r20
	mov	r24, r0
	mov	r25, r1
	clr	r1
	mov	r18, r20
	clr	r19
	muls	r16, r19
	clr	r1
	mov	r18, r0
	add	r18, r25
	muls	r17, r20
	clr	r1
	mov	r25, r0
	add	r25, r18
	mov	r22, r25
	clr	r23
	mov	r23, r22
	clr	r22
	mov	r18, r24
	clr	r19
	or	r18, r22
	or	r19, r23
	movw	r24, r18
	lsr	r25
	ror	r24
	lsr	r25
	ror	r24
	lsr	r25
	ror	r24
	ldi	r21, 1
	cpi	r18, 8
	cpc	r19, r21
	brlo	.LBB5_5
	rjmp	.LBB5_23
.LBB5_5:
	cpi	r24, 32
	cpc	r25, r1
	breq	.LBB5_10
	mov	r15, r20
	movw	r26, r12
	add	r26, r24
	adc	r27, r25
	ld	r19, X
	andi	r18, 7
	ldi	r20, -1
.LBB5_7:
	dec	r18
	brmi	.LBB5_9
	lsr	r20
	rjmp	.LBB5_7
.LBB5_9:
	com	r20
	and	r19, r20
	st	X+, r19
	ldi	r20, 31
	ldi	r21, 0
	sub	r20, r24
	sbc	r21, r25
	movw	r24, r26
	mov	r22, r1
	call	memset
	mov	r20, r15
.LBB5_10:
	movw	r14, r10
	movw	r24, r14
	adiw	r24, 42
	movw	r22, r16
	movw	r18, r12
	call	_RINvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed5stateINtB3_8RunStateQShE7advanceNtNtB7_4hash7Blake2sECsetabfk05V8c_7library
	movw	r30, r14
	ldd	r12, Z+40
	ldd	r13, Z+41
	cp	r12, r1
	cpc	r13, r1
	brne	.LBB5_11
	rjmp	.LBB5_18
.LBB5_11:
	movw	r30, r10
	ldd	r22, Z+6
	ldd	r23, Z+7
	ldd	r16, Z+4
	ldd	r17, Z+5
	ldd	r18, Z+2
	ldd	r19, Z+3
	ld	r14, Z
	ldd	r15, Z+1
	ldd	r8, Z+38
	ldd	r9, Z+39
	movw	r26, r12
	lsl	r26
	rol	r27
	lsl	r26
	rol	r27
.LBB5_12:
	movw	r6, r26
	movw	r30, r8
	movw	r26, r8
	ldd	r24, Z+2
	ldd	r25, Z+3
	ld	r20, Z
	ldd	r21, Z+1
	mov	r30, r21
	mov	r31, r24
	cp	r30, r18
	cpc	r31, r19
	brlo	.LBB5_13
	rjmp	.LBB5_25
.LBB5_13:
	adiw	r26, 4
	movw	r8, r26
	andi	r20, 7
	ldi	r24, -2
.LBB5_14:
	dec	r20
	brmi	.LBB5_16
	lsl	r24
	adc	r24, r1
	rjmp	.LBB5_14
.LBB5_16:
	add	r30, r14
	adc	r31, r15
	ld	r20, Z
	and	r20, r24
	st	Z, r20
	mov	r24, r25
	mov	r25, r1
	cp	r24, r22
	cpc	r25, r23
	movw	r26, r6
	brlo	.LBB5_17
	rjmp	.LBB5_26
.LBB5_17:
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	add	r24, r16
	adc	r25, r17
	movw	r30, r24
	ldd	r24, Z+4
	ldd	r25, Z+5
	ldd	r20, Z+6
	ldd	r21, Z+7
	subi	r24, 1
	sbci	r25, 0
	sbci	r20, 0
	sbci	r21, 0
	std	Z+5, r25
	std	Z+4, r24
	std	Z+7, r21
	std	Z+6, r20
	sbiw	r26, 4
	cp	r26, r1
	cpc	r27, r1
	breq	.LBB5_18
	rjmp	.LBB5_12
.LBB5_18:
	movw	r30, r10
	ldd	r18, Z+28
	ldd	r19, Z+29
	ldd	r20, Z+30
	ldd	r21, Z+31
	sub	r18, r12
	sbc	r19, r13
	sbci	r20, 0
	sbci	r21, 0
	std	Z+29, r19
	std	Z+28, r18
	std	Z+31, r21
	std	Z+30, r20
	ldd	r22, Z+13
	ldd	r23, Z+14
	ldd	r26, Z+15
	ldd	r27, Z+16
	ldi	r24, 1
	cp	r18, r22
	cpc	r19, r23
	cpc	r20, r26
	cpc	r21, r27
	brsh	.LBB5_20
	mov	r24, r1
.LBB5_20:
	andi	r24, 1
	cpi	r24, 0
	ldd	r26, Y+9
	ldd	r27, Y+10
	brne	.LBB5_21
	rjmp	.LBB5_24
.LBB5_21:
	mov	r24, r1
.LBB5_22:
	st	X, r24
	subi	r28, 188
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB5_23:
	ldi	r20, 32
	ldi	r21, 0
	movw	r22, r20
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB5_24:
	movw	r24, r28
	adiw	r24, 45
	movw	r22, r10
	call	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE6extendCsetabfk05V8c_7library
	ldd	r26, Y+9
	ldd	r27, Y+10
	rjmp	.LBB5_21
.LBB5_25:
	movw	r24, r30
	movw	r22, r18
.LBB5_26:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end5:
	.size	_RINvNtCsetabfk05V8c_7library6device11sign_sealedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_, .Lfunc_end5-_RINvNtCsetabfk05V8c_7library6device11sign_sealedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_

	.section	.text._RINvNtCsetabfk05V8c_7library6device14sign_publishedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_,"ax",@progbits
	.p2align	1
	.type	_RINvNtCsetabfk05V8c_7library6device14sign_publishedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_,@function
_RINvNtCsetabfk05V8c_7library6device14sign_publishedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_:
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 43
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r12, r16
	movw	r16, r18
	movw	r8, r20
	movw	r10, r22
	movw	r6, r24
	movw	r30, r10
	ldd	r22, Z+13
	ldd	r23, Z+14
	ldd	r24, Z+28
	ldd	r25, Z+29
	ldd	r26, Z+15
	ldd	r27, Z+16
	ldd	r18, Z+30
	ldd	r19, Z+31
	ldi	r20, 1
	cp	r24, r22
	cpc	r25, r23
	cpc	r18, r26
	cpc	r19, r27
	brsh	.LBB6_2
	mov	r20, r1
.LBB6_2:
	andi	r20, 1
	cpi	r20, 0
	brne	.LBB6_4
	movw	r26, r6
	movw	r30, r26
	std	Z+2, r25
	std	Z+1, r24
	std	Z+4, r19
	std	Z+3, r18
	ldi	r24, 1
	rjmp	.LBB6_19
.LBB6_4:
	movw	r24, r28
	adiw	r24, 3
	ldi	r20, 32
	ldi	r21, 0
	movw	r4, r24
	mov	r22, r1
	call	memset
	std	Y+2, r11
	std	Y+1, r10
	cpi	r16, 41
	cpc	r17, r1
	brsh	.LBB6_6
	movw	r24, r8
	movw	r22, r16
	movw	r20, r4
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short
	rjmp	.LBB6_7
.LBB6_6:
	ldi	r24, 1
	ldi	r25, 0
	ldi	r22, 0
	ldi	r23, 0
	movw	r20, r8
	movw	r18, r16
	movw	r16, r4
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long
.LBB6_7:
	movw	r24, r10
	movw	r22, r4
	call	_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB3_6SignerNtNtB5_4hash7Blake2sINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEE12select_apartQNCINvNtB5_9streaming16reveal_and_spendBG_NCNvMs0_NtCsetabfk05V8c_7library6deviceNtB2Z_6Device4signs0_0E0EB31_
	movw	r16, r22
	movw	r8, r24
	movw	r30, r10
	ldd	r24, Z+36
	ldd	r25, Z+37
	ldd	r18, Z+40
	ldd	r19, Z+41
	ldd	r20, Z+38
	ldd	r21, Z+39
	std	Y+40, r11
	std	Y+39, r10
	std	Y+36, r21
	std	Y+35, r20
	lsl	r18
	rol	r19
	lsl	r18
	rol	r19
	add	r18, r20
	adc	r19, r21
	std	Y+38, r19
	std	Y+37, r18
	movw	r22, r28
	subi	r22, 221
	sbci	r23, 255
	movw	r20, r12
	movw	r18, r14
	call	_RINvXNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_7Blake2sNtB5_4Hash15send_each_afterINtNtNtNtCs7DjR87V1CM3_4core4iter8adapters3map3MapIB1p_INtNtNtB1x_5slice4iter4IterNtNtB7_6bitmap5PlaceENCINvMNtB7_6signerINtB39_6SignerBK_INtNtNtB2K_6select8one_pass7OnePasshEE13send_selectedNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB4B_6Device4signs0_0E0ENCINvMNtB7_4keysNtB5B_9SecretKey4sendBK_B2c_QB4t_E0EB6d_EB4D_
	std	Y+38, r9
	std	Y+37, r8
	std	Y+36, r17
	std	Y+35, r16
	movw	r20, r28
	subi	r20, 221
	sbci	r21, 255
	ldi	r18, 4
	ldi	r19, 0
	movw	r24, r12
	movw	r22, r14
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	ldd	r22, Y+1
	ldd	r23, Y+2
	movw	r30, r22
	ldd	r14, Z+40
	ldd	r15, Z+41
	cp	r14, r1
	cpc	r15, r1
	brne	.LBB6_8
	rjmp	.LBB6_15
.LBB6_8:
	movw	r30, r22
	ldd	r10, Z+6
	ldd	r11, Z+7
	ldd	r12, Z+4
	ldd	r13, Z+5
	ldd	r20, Z+2
	ldd	r21, Z+3
	ld	r16, Z
	ldd	r17, Z+1
	ldd	r8, Z+38
	ldd	r9, Z+39
	movw	r26, r14
	lsl	r26
	rol	r27
	lsl	r26
	rol	r27
.LBB6_9:
	movw	r4, r26
	movw	r30, r8
	movw	r26, r8
	ldd	r24, Z+2
	ldd	r25, Z+3
	ld	r18, Z
	ldd	r19, Z+1
	mov	r30, r19
	mov	r31, r24
	cp	r30, r20
	cpc	r31, r21
	brlo	.LBB6_10
	rjmp	.LBB6_22
.LBB6_10:
	adiw	r26, 4
	movw	r8, r26
	andi	r18, 7
	ldi	r24, -2
.LBB6_11:
	dec	r18
	brmi	.LBB6_13
	lsl	r24
	adc	r24, r1
	rjmp	.LBB6_11
.LBB6_13:
	add	r30, r16
	adc	r31, r17
	ld	r18, Z
	and	r18, r24
	st	Z, r18
	mov	r24, r25
	mov	r25, r1
	cp	r24, r10
	cpc	r25, r11
	movw	r26, r4
	brlo	.LBB6_14
	rjmp	.LBB6_21
.LBB6_14:
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	add	r24, r12
	adc	r25, r13
	movw	r30, r24
	ldd	r24, Z+4
	ldd	r25, Z+5
	ldd	r18, Z+6
	ldd	r19, Z+7
	subi	r24, 1
	sbci	r25, 0
	sbci	r18, 0
	sbci	r19, 0
	std	Z+5, r25
	std	Z+4, r24
	std	Z+7, r19
	std	Z+6, r18
	sbiw	r26, 4
	cp	r26, r1
	cpc	r27, r1
	breq	.LBB6_15
	rjmp	.LBB6_9
.LBB6_15:
	movw	r30, r22
	ldd	r18, Z+28
	ldd	r19, Z+29
	ldd	r20, Z+30
	ldd	r21, Z+31
	sub	r18, r14
	sbc	r19, r15
	sbci	r20, 0
	sbci	r21, 0
	std	Z+29, r19
	std	Z+28, r18
	std	Z+31, r21
	std	Z+30, r20
	ldd	r26, Z+13
	ldd	r27, Z+14
	ldd	r16, Z+15
	ldd	r17, Z+16
	ldi	r24, 1
	cp	r18, r26
	cpc	r19, r27
	cpc	r20, r16
	cpc	r21, r17
	brsh	.LBB6_17
	mov	r24, r1
.LBB6_17:
	andi	r24, 1
	cpi	r24, 0
	movw	r26, r6
	breq	.LBB6_20
.LBB6_18:
	mov	r24, r1
.LBB6_19:
	st	X, r24
	adiw	r28, 43
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	ret
.LBB6_20:
	movw	r24, r28
	adiw	r24, 35
	call	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE6extendCsetabfk05V8c_7library
	movw	r26, r6
	rjmp	.LBB6_18
.LBB6_21:
	movw	r22, r10
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.LBB6_22:
	movw	r24, r30
	movw	r22, r20
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end6:
	.size	_RINvNtCsetabfk05V8c_7library6device14sign_publishedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_, .Lfunc_end6-_RINvNtCsetabfk05V8c_7library6device14sign_publishedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_

	.section	.text._RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_,"ax",@progbits
	.p2align	1
	.type	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_,@function
_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_:
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	movw	r26, r18
	movw	r12, r20
	movw	r16, r22
	movw	r30, r24
	ld	r18, Z
	ldd	r19, Z+1
	cp	r18, r1
	cpc	r19, r1
	breq	.LBB7_3
	movw	r22, r12
	movw	r20, r26
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_
	rjmp	.LBB7_4
.LBB7_2:
	movw	r30, r12
	ld	r24, Z+
	movw	r12, r30
	movw	r30, r16
	movw	r14, r26
	eicall
	movw	r26, r14
	sbiw	r26, 1
.LBB7_3:
	cp	r26, r1
	cpc	r27, r1
	brne	.LBB7_2
.LBB7_4:
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	ret
.Lfunc_end7:
	.size	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_, .Lfunc_end7-_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_

	.section	.text._RINvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup6locatehECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup6locatehECsetabfk05V8c_7library,@function
_RINvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup6locatehECsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 108
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r14, r20
	movw	r20, r22
	movw	r12, r24
	cp	r14, r16
	cpc	r15, r17
	breq	.LBB8_1
	rjmp	.LBB8_4
.LBB8_1:
	movw	r8, r12
	movw	r30, r8
	ldd	r26, Z+13
	ldd	r27, Z+14
	sbiw	r26, 1
	movw	r24, r28
	adiw	r24, 1
	movw	r22, r26
	movw	r26, r20
	mov	r17, r1
	movw	r4, r24
	;APP
.Ltmp0:
	ld	r16, X+
	ld	r15, X+
	and	r16, r22
	and	r15, r23
	movw	r30, r24
	adiw	r24, 3
	mov	r11, r17
	tst	r11
	breq	.Ltmp1
.Ltmp2:
	ld	r0, -Z
	ld	r21, -Z
	ld	r20, -Z
	cp	r16, r20
	cpc	r15, r21
	brsh	.Ltmp3
	std	Z+3, r20
	std	Z+4, r21
	std	Z+5, r0
	dec	r11
	brne	.Ltmp2
	rjmp	.Ltmp1
.Ltmp3:
	adiw	r30, 3
.Ltmp1:
	st	Z+, r16
	st	Z+, r15
	st	Z, r17
	inc	r17
	cp	r17, r14
	brne	.Ltmp0
	;NO_APP
	movw	r30, r8
	ldd	r16, Z+17
	ldd	r17, Z+18
	ldd	r24, Z+6
	ldd	r25, Z+7
	ldi	r20, 0
	ldi	r21, 0
	cp	r16, r24
	cpc	r17, r25
	movw	r2, r20
	brlo	.LBB8_3
	movw	r20, r24
.LBB8_3:
	sub	r16, r20
	sbc	r17, r21
	movw	r30, r12
	ldd	r22, Z+8
	ldd	r23, Z+9
	muls	r16, r23
	mov	r25, r0
	clr	r1
	mul	r16, r22
	mov	r20, r0
	mov	r21, r1
	clr	r1
	add	r21, r25
	muls	r17, r22
	clr	r1
	mov	r25, r0
	add	r25, r21
	mov	r26, r25
	clr	r27
	mov	r27, r26
	clr	r26
	mov	r10, r20
	clr	r11
	or	r10, r26
	or	r11, r27
	ld	r6, Z
	ldd	r7, Z+1
	add	r10, r6
	adc	r11, r7
	sub	r10, r22
	sbc	r11, r23
	dec	r16
	ldd	r20, Z+4
	ldd	r21, Z+5
	movw	r8, r22
	mov	r17, r24
	movw	r22, r18
	mov	r18, r14
	movw	r12, r2
	movw	r14, r12
	movw	r30, r4
	;APP
	push	r28
	push	r29
	movw	r28, r30
.Ltmp4:
	ld	r24, Y+
	ld	r25, Y+
.Ltmp5:
	cp	r24, r14
	cpc	r25, r15
	brlo	.Ltmp6
	movw	r12, r14
	add	r10, r8
	adc	r11, r9
	inc	r16
	cp	r16, r17
	brne	.Ltmp7
	clr	r16
	movw	r10, r6
.Ltmp7:
	movw	r26, r10
	ldi	r19, 8
	mul	r16, r19
	movw	r30, r20
	add	r30, r0
	adc	r31, r1
	ldd	r0, Z+4
	add	r14, r0
	ldd	r0, Z+5
	adc	r15, r0
	rjmp	.Ltmp5
.Ltmp6:
	movw	r0, r24
	sub	r24, r12
	sbc	r25, r13
	movw	r12, r0
	ldi	r31, hi8(_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup13ONES_IN_FLASH)
.Ltmp8:
	ld	r30, X+
	lpm	r0, Z
	sub	r24, r0
	brcc	.Ltmp8
	subi	r25, 1
	brcc	.Ltmp8
	add	r24, r0
	sbiw	r26, 1
	clr	r1
	sub	r12, r24
	sbc	r13, r1
	ldi	r19, -1
.Ltmp9:
	inc	r19
	lsr	r30
	sbci	r24, 0
	brcc	.Ltmp9
	ld	r0, Y+
	ldi	r24, 4
	mul	r0, r24
	movw	r30, r22
	add	r30, r0
	adc	r31, r1
	movw	r24, r26
	sub	r24, r6
	sbc	r25, r7
	st	Z+, r19
	st	Z+, r24
	st	Z+, r25
	st	Z, r16
	dec	r18
	brne	.Ltmp4
	clr	r1
	pop	r29
	pop	r28
	;NO_APP
	subi	r28, 148
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB8_4:
	ldi	r24, 70
	ldi	r25, 0
	call	_RNvNtCs7DjR87V1CM3_4core9panicking5panic
.Lfunc_end8:
	.size	_RINvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup6locatehECsetabfk05V8c_7library, .Lfunc_end8-_RINvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup6locatehECsetabfk05V8c_7library

	.section	.text._RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4walkhECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4walkhECsetabfk05V8c_7library,@function
_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4walkhECsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 32
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	std	Y+26, r17
	std	Y+25, r16
	std	Y+24, r19
	std	Y+23, r18
	std	Y+30, r21
	std	Y+29, r20
	movw	r26, r22
	movw	r30, r24
	ld	r24, Z
	ldd	r25, Z+1
	std	Y+6, r25
	std	Y+5, r24
	ldd	r24, Z+8
	ldd	r25, Z+9
	std	Y+12, r25
	std	Y+11, r24
	ldd	r24, Z+2
	ldd	r25, Z+3
	std	Y+10, r25
	std	Y+9, r24
	ldd	r10, Z+6
	ldd	r11, Z+7
	ldd	r20, Z+11
	ldd	r21, Z+12
	ldd	r24, Z+4
	ldd	r25, Z+5
	adiw	r24, 4
	std	Y+14, r25
	std	Y+13, r24
	ldd	r24, Z+17
	ldd	r25, Z+18
	std	Y+32, r25
	std	Y+31, r24
	sbiw	r24, 1
	std	Y+8, r25
	std	Y+7, r24
	ldi	r24, 0
	ldi	r25, 0
	movw	r30, r24
	std	Y+28, r25
	std	Y+27, r24
	std	Y+4, r21
	std	Y+3, r20
.LBB9_1:
	cp	r20, r30
	cpc	r21, r31
	movw	r18, r30
	brlo	.LBB9_3
	movw	r18, r20
.LBB9_3:
	ldd	r8, Y+31
	ldd	r9, Y+32
	add	r8, r30
	adc	r9, r31
	lsl	r8
	rol	r9
	lsl	r8
	rol	r9
	lsl	r8
	rol	r9
	ldd	r24, Y+13
	ldd	r25, Y+14
	add	r8, r24
	adc	r9, r25
.LBB9_4:
	cp	r18, r30
	cpc	r19, r31
	brne	.LBB9_5
	rjmp	.LBB9_26
.LBB9_5:
	ldd	r24, Y+31
	ldd	r25, Y+32
	add	r24, r30
	adc	r25, r31
	cp	r24, r10
	cpc	r25, r11
	ldi	r20, 0
	ldi	r21, 0
	brlo	.LBB9_7
	movw	r20, r10
.LBB9_7:
	movw	r14, r30
	movw	r16, r26
	sub	r24, r20
	sbc	r25, r21
	cp	r24, r10
	cpc	r25, r11
	brlo	.LBB9_8
	rjmp	.LBB9_30
.LBB9_8:
	movw	r24, r20
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	movw	r30, r8
	sub	r30, r24
	sbc	r31, r25
	ldd	r22, Z+2
	ldd	r23, Z+3
	ld	r12, Z
	ldd	r13, Z+1
	ldi	r24, 1
	cp	r12, r1
	cpc	r13, r1
	ldi	r30, 0
	ldi	r31, 0
	cpc	r22, r30
	cpc	r23, r31
	breq	.LBB9_10
	mov	r24, r1
.LBB9_10:
	andi	r24, 1
	movw	r30, r14
	adiw	r30, 1
	movw	r26, r8
	adiw	r26, 8
	movw	r8, r26
	cpi	r24, 0
	movw	r26, r16
	breq	.LBB9_11
	rjmp	.LBB9_4
.LBB9_11:
	ldd	r16, Y+7
	ldd	r17, Y+8
	sub	r16, r20
	sbc	r17, r21
	add	r16, r30
	adc	r17, r31
	ldd	r22, Y+11
	ldd	r23, Y+12
	muls	r22, r17
	mov	r18, r0
	clr	r1
	mul	r22, r16
	mov	r19, r0
	mov	r20, r1
	clr	r1
	add	r20, r18
	muls	r23, r16
	clr	r1
	mov	r18, r0
	add	r18, r20
	mov	r20, r18
	clr	r21
	mov	r21, r20
	clr	r20
	mov	r2, r19
	clr	r3
	or	r2, r20
	or	r3, r21
	ldd	r20, Y+9
	ldd	r21, Y+10
	cp	r20, r2
	cpc	r21, r3
	brsh	.LBB9_12
	rjmp	.LBB9_29
.LBB9_12:
	sub	r20, r2
	sbc	r21, r3
	cp	r20, r22
	cpc	r21, r23
	brsh	.LBB9_13
	rjmp	.LBB9_28
.LBB9_13:
	movw	r24, r12
	sbiw	r24, 1
	std	Y+22, r25
	std	Y+21, r24
	std	Y+2, r31
	std	Y+1, r30
	movw	r30, r16
	adiw	r30, 1
	muls	r22, r31
	mov	r25, r0
	clr	r1
	mul	r22, r30
	mov	r18, r0
	mov	r19, r1
	clr	r1
	add	r19, r25
	muls	r23, r30
	clr	r1
	mov	r25, r0
	add	r25, r19
	mov	r20, r25
	clr	r21
	mov	r21, r20
	clr	r20
	mov	r24, r18
	clr	r25
	or	r24, r20
	or	r25, r21
	std	Y+20, r25
	std	Y+19, r24
	mov	r25, r16
	mov	r24, r1
	std	Y+18, r25
	std	Y+17, r24
	mov	r25, r1
	mov	r24, r1
	std	Y+16, r25
	std	Y+15, r24
	ldd	r24, Y+5
	ldd	r25, Y+6
	add	r2, r24
	adc	r3, r25
	ldd	r24, Y+27
	ldd	r25, Y+28
	movw	r8, r22
.LBB9_14:
	movw	r30, r26
	ld	r6, Z
	ldd	r7, Z+1
	movw	r18, r6
	ldd	r20, Y+27
	ldd	r21, Y+28
	sub	r18, r20
	sbc	r19, r21
	ldd	r20, Y+21
	ldd	r21, Y+22
	cp	r20, r18
	cpc	r21, r19
	brsh	.LBB9_15
	rjmp	.LBB9_25
.LBB9_15:
	movw	r14, r26
	movw	r30, r26
	ldd	r5, Z+2
	movw	r20, r6
	sub	r20, r24
	sbc	r21, r25
	movw	r24, r2
	movw	r22, r8
	call	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass9skip_oneshECsetabfk05V8c_7library
	movw	r18, r8
	sub	r18, r22
	sbc	r19, r23
	cp	r8, r22
	cpc	r9, r23
	brsh	.LBB9_16
	rjmp	.LBB9_27
.LBB9_16:
	movw	r8, r22
	cp	r22, r1
	cpc	r23, r1
	brne	.LBB9_17
	rjmp	.LBB9_32
.LBB9_17:
	movw	r26, r2
	add	r26, r18
	adc	r27, r19
	ld	r21, X
	cpi	r24, 0
	breq	.LBB9_20
	mov	r18, r24
.LBB9_19:
	mov	r19, r21
	dec	r19
	and	r21, r19
	dec	r18
	cpi	r18, 0
	brne	.LBB9_19
.LBB9_20:
	mov	r18, r5
	clr	r19
	ldd	r30, Y+25
	ldd	r31, Y+26
	cp	r18, r30
	cpc	r19, r31
	brlo	.LBB9_21
	rjmp	.LBB9_31
.LBB9_21:
	mov	r20, r1
	movw	r2, r26
	cpi	r21, 0
	breq	.LBB9_23
	mov	r30, r21
	dec	r30
	com	r21
	and	r21, r30
	mov	r30, r21
	lsr	r30
	andi	r30, 85
	sub	r21, r30
	mov	r30, r21
	andi	r30, 51
	lsr	r21
	lsr	r21
	andi	r21, 51
	add	r21, r30
	mov	r17, r21
	swap	r17
	add	r17, r21
	andi	r17, 15
	rjmp	.LBB9_24
.LBB9_23:
	ldi	r17, 8
.LBB9_24:
	ldd	r26, Y+29
	ldd	r27, Y+30
	sbiw	r26, 1
	movw	r30, r14
	adiw	r30, 3
	movw	r14, r30
	sub	r6, r24
	sbc	r7, r25
	ldd	r24, Y+19
	ldd	r25, Y+20
	sub	r24, r22
	sbc	r25, r23
	ldi	r22, 0
	ldi	r23, 0
	mov	r23, r22
	mov	r22, r25
	mov	r21, r24
	ldd	r24, Y+17
	ldd	r25, Y+18
	or	r22, r24
	or	r23, r25
	ldd	r24, Y+15
	ldd	r25, Y+16
	or	r20, r24
	or	r21, r25
	lsl	r18
	rol	r19
	lsl	r18
	rol	r19
	ldd	r24, Y+23
	ldd	r25, Y+24
	add	r18, r24
	adc	r19, r25
	movw	r30, r18
	std	Z+3, r23
	std	Z+2, r22
	mov	r24, r17
	clr	r25
	or	r24, r20
	or	r25, r21
	std	Z+1, r25
	st	Z, r24
	cp	r26, r1
	std	Y+30, r27
	std	Y+29, r26
	cpc	r27, r1
	movw	r26, r14
	movw	r24, r6
	breq	.LBB9_26
	rjmp	.LBB9_14
.LBB9_25:
	ldd	r24, Y+27
	ldd	r25, Y+28
	add	r24, r12
	adc	r25, r13
	std	Y+28, r25
	std	Y+27, r24
	ldd	r20, Y+3
	ldd	r21, Y+4
	ldd	r30, Y+1
	ldd	r31, Y+2
	rjmp	.LBB9_1
.LBB9_26:
	adiw	r28, 32
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r3
	pop	r2
	ret
.LBB9_27:
	movw	r24, r18
	movw	r22, r8
	movw	r20, r8
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB9_28:
	ldi	r24, 0
	ldi	r25, 0
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB9_29:
	movw	r24, r2
	movw	r22, r20
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB9_30:
	movw	r22, r10
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.LBB9_31:
	movw	r24, r18
	ldd	r22, Y+25
	ldd	r23, Y+26
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.LBB9_32:
	ldi	r22, 0
	ldi	r23, 0
	movw	r24, r22
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end9:
	.size	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4walkhECsetabfk05V8c_7library, .Lfunc_end9-_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4walkhECsetabfk05V8c_7library

	.section	.text._RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass8one_passhECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass8one_passhECsetabfk05V8c_7library,@function
_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass8one_passhECsetabfk05V8c_7library:
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 108
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r14, r18
	movw	r12, r20
	movw	r10, r22
	movw	r8, r24
	movw	r24, r28
	adiw	r24, 1
	ldi	r20, 108
	ldi	r21, 0
	movw	r6, r24
	mov	r22, r1
	call	memset
	movw	r24, r10
	movw	r22, r12
	movw	r20, r6
	movw	r18, r12
	call	_RNvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4sort
	movw	r24, r8
	movw	r22, r6
	movw	r20, r12
	movw	r18, r14
	call	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4walkhECsetabfk05V8c_7library
	subi	r28, 148
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	ret
.Lfunc_end10:
	.size	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass8one_passhECsetabfk05V8c_7library, .Lfunc_end10-_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass8one_passhECsetabfk05V8c_7library

	.section	.text._RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass9skip_oneshECsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass9skip_oneshECsetabfk05V8c_7library,@function
_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass9skip_oneshECsetabfk05V8c_7library:
	movw	r26, r22
	movw	r18, r24
	add	r18, r26
	adc	r19, r27
	movw	r22, r18
	cp	r26, r1
	cpc	r27, r1
	brne	.LBB11_1
	rjmp	.LBB11_7
.LBB11_1:
	adiw	r24, 1
.LBB11_2:
	movw	r30, r24
	sbiw	r30, 1
	ld	r18, Z
	cpi	r18, 0
	breq	.LBB11_5
	mov	r19, r18
	lsr	r19
	andi	r19, 85
	sub	r18, r19
	mov	r19, r18
	andi	r19, 51
	lsr	r18
	lsr	r18
	andi	r18, 51
	add	r18, r19
	mov	r19, r18
	swap	r19
	add	r19, r18
	andi	r19, 15
	mov	r18, r19
	clr	r19
	cp	r20, r18
	cpc	r21, r19
	brlo	.LBB11_7
	sub	r20, r18
	sbc	r21, r19
.LBB11_5:
	adiw	r24, 1
	sbiw	r26, 1
	cp	r26, r1
	cpc	r27, r1
	brne	.LBB11_2
	movw	r30, r22
	movw	r24, r30
	rjmp	.LBB11_8
.LBB11_7:
	movw	r30, r22
.LBB11_8:
	sub	r30, r24
	sbc	r31, r25
	adiw	r30, 1
	movw	r22, r30
	movw	r24, r20
	ret
.Lfunc_end11:
	.size	_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass9skip_oneshECsetabfk05V8c_7library, .Lfunc_end11-_RINvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass9skip_oneshECsetabfk05V8c_7library

	.section	.text._RINvXNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_7Blake2sNtB5_4Hash15send_each_afterINtNtNtNtCs7DjR87V1CM3_4core4iter8adapters3map3MapIB1p_INtNtNtB1x_5slice4iter4IterNtNtB7_6bitmap5PlaceENCINvMNtB7_6signerINtB39_6SignerBK_INtNtNtB2K_6select8one_pass7OnePasshEE13send_selectedNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB4B_6Device4signs0_0E0ENCINvMNtB7_4keysNtB5B_9SecretKey4sendBK_B2c_QB4t_E0EB6d_EB4D_,"ax",@progbits
	.p2align	1
	.type	_RINvXNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_7Blake2sNtB5_4Hash15send_each_afterINtNtNtNtCs7DjR87V1CM3_4core4iter8adapters3map3MapIB1p_INtNtNtB1x_5slice4iter4IterNtNtB7_6bitmap5PlaceENCINvMNtB7_6signerINtB39_6SignerBK_INtNtNtB2K_6select8one_pass7OnePasshEE13send_selectedNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB4B_6Device4signs0_0E0ENCINvMNtB7_4keysNtB5B_9SecretKey4sendBK_B2c_QB4t_E0EB6d_EB4D_,@function
_RINvXNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_7Blake2sNtB5_4Hash15send_each_afterINtNtNtNtCs7DjR87V1CM3_4core4iter8adapters3map3MapIB1p_INtNtNtB1x_5slice4iter4IterNtNtB7_6bitmap5PlaceENCINvMNtB7_6signerINtB39_6SignerBK_INtNtNtB2K_6select8one_pass7OnePasshEE13send_selectedNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB4B_6Device4signs0_0E0ENCINvMNtB7_4keysNtB5B_9SecretKey4sendBK_B2c_QB4t_E0EB6d_EB4D_:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 200
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r8, r18
	movw	r14, r20
	movw	r12, r22
	movw	r10, r24
	movw	r24, r28
	subi	r24, 151
	sbci	r25, 255
	ldi	r20, 32
	ldi	r21, 0
	mov	r22, r1
	movw	r6, r20
	call	memset
	movw	r16, r28
	subi	r16, 255
	sbci	r17, 255
	ldi	r20, 104
	ldi	r21, 0
	movw	r24, r16
	mov	r22, r1
	call	memset
	ldi	r18, 40
	ldi	r19, 0
	movw	r24, r16
	movw	r22, r10
	movw	r20, r6
	call	_RNvMs0_NtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_5Short4fill
	movw	r24, r16
	adiw	r24, 40
	movw	r22, r16
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4head
	movw	r30, r12
	ldd	r10, Z+2
	ldd	r11, Z+3
	ld	r26, Z
	ldd	r27, Z+1
	cp	r26, r10
	cpc	r27, r11
	brne	.LBB12_1
	rjmp	.LBB12_4
.LBB12_1:
	movw	r30, r12
	ldd	r24, Z+4
	ldd	r25, Z+5
	mov	r13, r1
	movw	r4, r24
	ldi	r24, 32
	ldi	r25, 0
	movw	r2, r24
.LBB12_2:
	movw	r30, r26
	ldd	r6, Z+2
	ldd	r7, Z+3
	mov	r12, r7
	movw	r30, r4
	ldd	r22, Z+6
	ldd	r23, Z+7
	cp	r12, r22
	cpc	r13, r23
	brlo	.LBB12_3
	rjmp	.LBB12_5
.LBB12_3:
	movw	r30, r26
	ld	r18, Z
	ldd	r19, Z+1
	movw	r30, r4
	ldd	r20, Z+4
	ldd	r21, Z+5
	movw	r16, r30
	movw	r22, r12
	lsl	r22
	rol	r23
	lsl	r22
	rol	r23
	lsl	r22
	rol	r23
	add	r22, r20
	adc	r23, r21
	movw	r30, r22
	ldd	r20, Z+2
	ldd	r21, Z+3
	ld	r22, Z
	ldd	r23, Z+1
	movw	r30, r16
	ldd	r24, Z+8
	ldd	r25, Z+9
	ldi	r16, 0
	ldi	r17, 0
	std	Y+40, r17
	std	Y+39, r16
	std	Y+34, r23
	std	Y+33, r22
	std	Y+36, r21
	std	Y+35, r20
	mov	r20, r19
	mov	r21, r6
	sbiw	r24, 1
	and	r24, r20
	and	r25, r21
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	andi	r19, 0
	add	r18, r24
	adc	r19, r25
	std	Y+38, r19
	std	Y+37, r18
	movw	r24, r28
	subi	r24, 119
	sbci	r25, 255
	movw	r22, r28
	subi	r22, 255
	sbci	r23, 255
	movw	r16, r28
	subi	r16, 151
	sbci	r17, 255
	movw	r20, r16
	movw	r6, r26
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4tail
	movw	r24, r14
	movw	r22, r8
	movw	r20, r16
	movw	r18, r2
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	movw	r26, r6
	adiw	r26, 4
	cp	r26, r10
	cpc	r27, r11
	breq	.LBB12_4
	rjmp	.LBB12_2
.LBB12_4:
	subi	r28, 56
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB12_5:
	movw	r24, r12
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end12:
	.size	_RINvXNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_7Blake2sNtB5_4Hash15send_each_afterINtNtNtNtCs7DjR87V1CM3_4core4iter8adapters3map3MapIB1p_INtNtNtB1x_5slice4iter4IterNtNtB7_6bitmap5PlaceENCINvMNtB7_6signerINtB39_6SignerBK_INtNtNtB2K_6select8one_pass7OnePasshEE13send_selectedNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB4B_6Device4signs0_0E0ENCINvMNtB7_4keysNtB5B_9SecretKey4sendBK_B2c_QB4t_E0EB6d_EB4D_, .Lfunc_end12-_RINvXNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_7Blake2sNtB5_4Hash15send_each_afterINtNtNtNtCs7DjR87V1CM3_4core4iter8adapters3map3MapIB1p_INtNtNtB1x_5slice4iter4IterNtNtB7_6bitmap5PlaceENCINvMNtB7_6signerINtB39_6SignerBK_INtNtNtB2K_6select8one_pass7OnePasshEE13send_selectedNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB4B_6Device4signs0_0E0ENCINvMNtB7_4keysNtB5B_9SecretKey4sendBK_B2c_QB4t_E0EB6d_EB4D_

	.section	.text._RNvCsetabfk05V8c_7library12is_as_sealed,"ax",@progbits
	.p2align	1
	.type	_RNvCsetabfk05V8c_7library12is_as_sealed,@function
_RNvCsetabfk05V8c_7library12is_as_sealed:
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE)
	ldi	r22, 250
	ldi	r23, 0
	call	_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum
	lds	r18, _RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0
	lds	r19, _RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0+1
	cp	r24, r18
	cpc	r25, r19
	mov	r18, r1
	brne	.LBB13_3
	lds	r22, _RNvCsetabfk05V8c_7library5STATE+246
	lds	r23, _RNvCsetabfk05V8c_7library5STATE+247
	lds	r24, _RNvCsetabfk05V8c_7library5STATE+244
	lds	r25, _RNvCsetabfk05V8c_7library5STATE+245
	call	_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum
	ldi	r18, 1
	lds	r20, _RNvCsetabfk05V8c_7library5STATE+248
	lds	r21, _RNvCsetabfk05V8c_7library5STATE+249
	cp	r24, r20
	cpc	r25, r21
	breq	.LBB13_3
	mov	r18, r1
.LBB13_3:
	mov	r24, r18
	clr	r25
	andi	r24, 1
	andi	r25, 0
	ret
.Lfunc_end13:
	.size	_RNvCsetabfk05V8c_7library12is_as_sealed, .Lfunc_end13-_RNvCsetabfk05V8c_7library12is_as_sealed

	.section	.text._RNvCsetabfk05V8c_7library4seal,"ax",@progbits
	.p2align	1
	.type	_RNvCsetabfk05V8c_7library4seal,@function
_RNvCsetabfk05V8c_7library4seal:
	lds	r22, _RNvCsetabfk05V8c_7library5STATE+246
	lds	r23, _RNvCsetabfk05V8c_7library5STATE+247
	lds	r24, _RNvCsetabfk05V8c_7library5STATE+244
	lds	r25, _RNvCsetabfk05V8c_7library5STATE+245
	call	_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum
	sts	_RNvCsetabfk05V8c_7library5STATE+249, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+248, r24
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE)
	ldi	r22, 250
	ldi	r23, 0
	call	_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum
	sts	_RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0+1, r25
	sts	_RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0, r24
	ret
.Lfunc_end14:
	.size	_RNvCsetabfk05V8c_7library4seal, .Lfunc_end14-_RNvCsetabfk05V8c_7library4seal

	.section	.text._RNvCsetabfk05V8c_7library4sign,"ax",@progbits
	.p2align	1
	.type	_RNvCsetabfk05V8c_7library4sign,@function
_RNvCsetabfk05V8c_7library4sign:
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 21
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r14, r20
	movw	r8, r22
	lds	r19, _RNvCsetabfk05V8c_7library7IS_BUSY
	cpi	r19, 90
	brne	.LBB15_2
	ldi	r24, 8
	ldi	r25, 0
	rjmp	.LBB15_8
.LBB15_2:
	ldi	r19, 90
	sts	_RNvCsetabfk05V8c_7library7IS_BUSY, r19
	cp	r14, r1
	cpc	r15, r1
	breq	.LBB15_5
	cp	r24, r1
	cpc	r25, r1
	brne	.LBB15_9
	movw	r20, r8
	cp	r20, r1
	cpc	r21, r1
	breq	.LBB15_9
.LBB15_5:
	ldi	r24, 11
.LBB15_6:
	ldi	r25, 0
.LBB15_7:
	sts	_RNvCsetabfk05V8c_7library7IS_BUSY, r1
.LBB15_8:
	adiw	r28, 21
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	ret
.LBB15_9:
	ldi	r19, 4
	movw	r20, r8
	cpi	r20, 1
	cpc	r21, r19
	brlo	.LBB15_12
	cpi	r18, 0
	breq	.LBB15_12
	ldi	r24, 9
	rjmp	.LBB15_6
.LBB15_12:
	mov	r11, r18
	movw	r12, r24
	call	_RNvCsetabfk05V8c_7library12is_as_sealed
	cpi	r24, 0
	brne	.LBB15_13
	rjmp	.LBB15_23
.LBB15_13:
	movw	r24, r8
	cp	r24, r1
	cpc	r25, r1
	movw	r24, r12
	brne	.LBB15_15
	ldi	r24, 1
	ldi	r25, 0
.LBB15_15:
	lds	r18, _RNvCsetabfk05V8c_7library5STATE
	cpi	r18, 1
	breq	.LBB15_16
	rjmp	.LBB15_24
.LBB15_16:
	movw	r22, r8
	movw	r12, r24
	call	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device7prepare
	cpi	r24, 0
	breq	.LBB15_17
	rjmp	.LBB15_33
.LBB15_17:
	lds	r20, _RNvCsetabfk05V8c_7library5STATE+240
	lds	r21, _RNvCsetabfk05V8c_7library5STATE+241
	lds	r24, _RNvCsetabfk05V8c_7library5STATE+242
	lds	r25, _RNvCsetabfk05V8c_7library5STATE+243
	subi	r20, 255
	sbci	r21, 255
	sbci	r24, 255
	sbci	r25, 255
	movw	r22, r20
	or	r22, r24
	or	r23, r25
	ldi	r18, 255
	ldi	r19, 255
	cp	r22, r1
	cpc	r23, r1
	movw	r30, r18
	breq	.LBB15_19
	movw	r30, r20
.LBB15_19:
	sts	_RNvCsetabfk05V8c_7library5STATE+241, r31
	sts	_RNvCsetabfk05V8c_7library5STATE+240, r30
	cp	r22, r1
	cpc	r23, r1
	breq	.LBB15_21
	movw	r18, r24
.LBB15_21:
	sts	_RNvCsetabfk05V8c_7library5STATE+243, r19
	sts	_RNvCsetabfk05V8c_7library5STATE+242, r18
	mov	r24, r11
	cpi	r24, 0
	brne	.LBB15_22
	rjmp	.LBB15_25
.LBB15_22:
	ldi	r24, -64
	movw	r30, r14
	eicall
	ldi	r24, 255
	ldi	r25, 255
	std	Y+17, r25
	std	Y+16, r24
	std	Y+15, r25
	std	Y+14, r24
	std	Y+13, r15
	std	Y+12, r14
	movw	r24, r28
	adiw	r24, 12
	ldi	r22, lo8(anon.31972e2f1c994dc0a716c10a00e429ff.30)
	ldi	r23, hi8(anon.31972e2f1c994dc0a716c10a00e429ff.30)
	ldi	r20, 1
	ldi	r21, 0
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_
	ldd	r24, Y+16
	ldd	r25, Y+17
	std	Y+6, r25
	std	Y+5, r24
	ldd	r24, Y+14
	ldd	r25, Y+15
	std	Y+4, r25
	std	Y+3, r24
	ldd	r24, Y+12
	ldd	r25, Y+13
	std	Y+2, r25
	std	Y+1, r24
	movw	r24, r28
	adiw	r24, 1
	movw	r22, r12
	movw	r20, r8
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_
	rjmp	.LBB15_26
.LBB15_23:
	ldi	r24, 12
	rjmp	.LBB15_6
.LBB15_24:
	ldi	r24, 7
	rjmp	.LBB15_6
.LBB15_25:
	ldi	r24, 0
	ldi	r25, 0
	std	Y+2, r25
	std	Y+1, r24
.LBB15_26:
	lds	r26, _RNvCsetabfk05V8c_7library5STATE+228
	lds	r27, _RNvCsetabfk05V8c_7library5STATE+229
	movw	r30, r26
	ld	r24, Z
	ldd	r25, Z+1
	cp	r24, r1
	cpc	r25, r1
	breq	.LBB15_28
	movw	r24, r28
	adiw	r24, 7
	movw	r16, r28
	subi	r16, 255
	sbci	r17, 255
	movw	r22, r26
	movw	r20, r12
	movw	r18, r8
	call	_RINvNtCsetabfk05V8c_7library6device11sign_sealedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_
	rjmp	.LBB15_29
.LBB15_28:
	lds	r24, _RNvCsetabfk05V8c_7library5STATE+238
	lds	r25, _RNvCsetabfk05V8c_7library5STATE+239
	std	Y+15, r25
	std	Y+14, r24
	lds	r24, _RNvCsetabfk05V8c_7library5STATE+236
	lds	r25, _RNvCsetabfk05V8c_7library5STATE+237
	std	Y+13, r25
	std	Y+12, r24
	movw	r24, r28
	adiw	r24, 1
	movw	r20, r28
	subi	r20, 244
	sbci	r21, 255
	ldi	r18, 4
	ldi	r19, 0
	movw	r16, r24
	movw	r22, r14
	movw	r10, r26
	call	_RINvNtCsetabfk05V8c_7library6device3putNCNCNvMs0_B2_NtB2_6Device4sign00EB4_
	movw	r30, r10
	adiw	r30, 2
	movw	r24, r28
	adiw	r24, 7
	movw	r22, r30
	movw	r20, r12
	movw	r18, r8
	call	_RINvNtCsetabfk05V8c_7library6device14sign_publishedNCNvMs0_B2_NtB2_6Device4signs0_0EB4_
.LBB15_29:
	ldd	r24, Y+1
	ldd	r25, Y+2
	cp	r24, r1
	cpc	r25, r1
	brne	.LBB15_30
	rjmp	.LBB15_31
.LBB15_30:
	ldd	r18, Y+3
	ldd	r19, Y+4
	ldd	r20, Y+5
	ldd	r21, Y+6
	std	Y+17, r21
	std	Y+16, r20
	std	Y+15, r19
	std	Y+14, r18
	std	Y+13, r25
	std	Y+12, r24
	com	r20
	com	r21
	std	Y+21, r21
	std	Y+20, r20
	com	r18
	com	r19
	std	Y+19, r19
	std	Y+18, r18
	movw	r24, r28
	adiw	r24, 12
	movw	r22, r28
	subi	r22, 238
	sbci	r23, 255
	ldi	r20, 4
	ldi	r21, 0
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_
	ldd	r30, Y+12
	ldd	r31, Y+13
	ldi	r24, -64
	eicall
.LBB15_31:
	ldd	r25, Y+7
	ldi	r24, 6
	cpi	r25, 0
	brne	.LBB15_33
	mov	r24, r1
.LBB15_33:
	mov	r17, r24
	call	_RNvCsetabfk05V8c_7library4seal
	mov	r24, r17
	clr	r25
	rjmp	.LBB15_7
.Lfunc_end15:
	.size	_RNvCsetabfk05V8c_7library4sign, .Lfunc_end15-_RNvCsetabfk05V8c_7library4sign

	.section	.text._RNvCsetabfk05V8c_7library8read_key,"ax",@progbits
	.p2align	1
	.type	_RNvCsetabfk05V8c_7library8read_key,@function
_RNvCsetabfk05V8c_7library8read_key:
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 0
	sbci	r29, 1
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r10, r22
	movw	r14, r24
	movw	r24, r28
	adiw	r24, 33
	movw	r16, r24
	subi	r16, 160
	sbci	r17, 255
	ldi	r18, 32
	ldi	r19, 0
	movw	r8, r18
	movw	r12, r24
.LBB16_1:
	movw	r6, r24
	mov	r22, r1
	movw	r20, r8
	call	memset
	movw	r24, r6
	adiw	r24, 32
	cp	r24, r16
	cpc	r25, r17
	brne	.LBB16_1
	movw	r24, r28
	adiw	r24, 1
	ldi	r20, 32
	ldi	r21, 0
	movw	r8, r24
	mov	r22, r1
	call	memset
	movw	r26, r10
	movw	r24, r26
	adiw	r24, 21
	movw	r30, r14
.LBB16_3:
	;APP
	lpm	r18, Z
	;NO_APP
	st	X+, r18
	adiw	r30, 1
	cp	r26, r24
	cpc	r27, r25
	brne	.LBB16_3
	movw	r26, r8
	movw	r24, r26
	adiw	r24, 32
.LBB16_5:
	;APP
	lpm	r18, Z
	;NO_APP
	st	X+, r18
	adiw	r30, 1
	cp	r26, r24
	cpc	r27, r25
	brne	.LBB16_5
	movw	r26, r12
.LBB16_7:
	;APP
	lpm	r24, Z
	;NO_APP
	st	X+, r24
	adiw	r30, 1
	cp	r26, r16
	cpc	r27, r17
	brne	.LBB16_7
	movw	r16, r28
	subi	r16, 127
	sbci	r17, 255
	movw	r22, r28
	subi	r22, 255
	sbci	r23, 255
	ldi	r20, 32
	ldi	r21, 0
	movw	r24, r16
	call	memcpy
	movw	r24, r16
	adiw	r24, 32
	movw	r22, r28
	subi	r22, 223
	sbci	r23, 255
	ldi	r20, 96
	ldi	r21, 0
	call	memcpy
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+1)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+1)
	ldi	r20, 128
	ldi	r21, 0
	movw	r22, r16
	call	memcpy
	subi	r28, 0
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	ret
.Lfunc_end16:
	.size	_RNvCsetabfk05V8c_7library8read_key, .Lfunc_end16-_RNvCsetabfk05V8c_7library8read_key

	.section	.text.unlikely._RNvCsfgHYwM92fyn_7___rustc17rust_begin_unwind,"ax",@progbits
	.p2align	1
	.type	_RNvCsfgHYwM92fyn_7___rustc17rust_begin_unwind,@function
_RNvCsfgHYwM92fyn_7___rustc17rust_begin_unwind:
	call	abort
.Lfunc_end17:
	.size	_RNvCsfgHYwM92fyn_7___rustc17rust_begin_unwind, .Lfunc_end17-_RNvCsfgHYwM92fyn_7___rustc17rust_begin_unwind

	.section	.text._RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_,"ax",@progbits
	.p2align	1
	.type	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_,@function
_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 4
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r26, r22
	std	Y+2, r25
	std	Y+1, r24
	cp	r20, r1
	std	Y+4, r21
	std	Y+3, r20
	cpc	r21, r1
	brne	.LBB18_1
	rjmp	.LBB18_17
.LBB18_1:
	ldd	r24, Y+3
	ldd	r25, Y+4
	add	r24, r26
	adc	r25, r27
	std	Y+4, r25
	std	Y+3, r24
	ldd	r30, Y+1
	ldd	r31, Y+2
	ldd	r8, Z+4
	ldd	r9, Z+5
	ldd	r6, Z+2
	ldd	r7, Z+3
	ld	r12, Z
	ldd	r13, Z+1
	ldi	r16, 0
	ldi	r17, 0
	ldi	r20, 184
	ldi	r21, 237
	ldi	r22, 32
	ldi	r23, 131
.LBB18_2:
	movw	r24, r6
	ld	r18, X
	mov	r11, r18
	mov	r6, r18
	clr	r7
	eor	r6, r24
	eor	r7, r25
	ldi	r24, 8
.LBB18_3:
	movw	r18, r6
	andi	r18, 1
	andi	r19, 0
	ldi	r25, 1
	cp	r18, r1
	cpc	r19, r1
	cpc	r16, r16
	cpc	r17, r17
	breq	.LBB18_5
	mov	r25, r1
.LBB18_5:
	andi	r25, 1
	lsr	r9
	ror	r8
	ror	r7
	ror	r6
	cpi	r25, 0
	brne	.LBB18_7
	eor	r8, r20
	eor	r9, r21
.LBB18_7:
	cpi	r25, 0
	brne	.LBB18_9
	eor	r6, r22
	eor	r7, r23
.LBB18_9:
	dec	r24
	cpi	r24, 0
	brne	.LBB18_3
	movw	r14, r22
	movw	r2, r20
	ldd	r30, Y+1
	ldd	r31, Y+2
	std	Z+3, r7
	std	Z+2, r6
	std	Z+5, r9
	std	Z+4, r8
	mov	r24, r11
	cpi	r24, -64
	breq	.LBB18_12
	cpi	r24, -37
	brne	.LBB18_16
.LBB18_12:
	movw	r4, r26
	ldi	r24, -37
	movw	r30, r12
	eicall
	mov	r24, r11
	cpi	r24, -37
	breq	.LBB18_15
	cpi	r24, -64
	movw	r26, r4
	brne	.LBB18_16
	ldi	r24, -36
	rjmp	.LBB18_16
.LBB18_15:
	ldi	r24, -35
	movw	r26, r4
.LBB18_16:
	adiw	r26, 1
	movw	r30, r12
	movw	r4, r26
	eicall
	movw	r26, r4
	ldd	r24, Y+3
	ldd	r25, Y+4
	cp	r26, r24
	cpc	r27, r25
	movw	r20, r2
	movw	r22, r14
	breq	.LBB18_17
	rjmp	.LBB18_2
.LBB18_17:
	adiw	r28, 4
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.Lfunc_end18:
	.size	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_, .Lfunc_end18-_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5frameINtB2_5FrameNCNCNvMs0_NtCsetabfk05V8c_7library6deviceNtB10_6Device4sign00E3putB12_

	.section	.text._RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library,@function
_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library:
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 9
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r16, r22
	movw	r14, r24
	movw	r24, r28
	adiw	r24, 1
	ldi	r20, 9
	ldi	r21, 0
	movw	r12, r24
	mov	r22, r1
	call	memset
	ldi	r24, 9
	muls	r17, r24
	mov	r25, r0
	clr	r1
	mul	r16, r24
	mov	r24, r1
	clr	r1
	add	r24, r25
	clr	r25
	mov	r25, r24
	clr	r24
	mov	r30, r0
	clr	r31
	or	r30, r24
	or	r31, r25
	movw	r24, r30
	adiw	r24, 9
	movw	r10, r24
.LBB19_1:
	movw	r24, r30
	movw	r16, r30
	call	_RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read
	movw	r30, r16
	movw	r26, r12
	st	X+, r24
	movw	r12, r26
	adiw	r30, 1
	movw	r24, r10
	cp	r30, r24
	cpc	r31, r25
	brne	.LBB19_1
	movw	r22, r28
	subi	r22, 255
	sbci	r23, 255
	ldi	r20, 9
	ldi	r21, 0
	movw	r24, r14
	call	memcpy
	adiw	r28, 9
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	ret
.Lfunc_end19:
	.size	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library, .Lfunc_end19-_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library

	.section	.text._RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE5writeCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE5writeCsetabfk05V8c_7library,@function
_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE5writeCsetabfk05V8c_7library:
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 9
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r16, r22
	ldi	r18, 9
	muls	r25, r18
	mov	r19, r0
	clr	r1
	movw	r12, r24
	mul	r24, r18
	mov	r24, r1
	clr	r1
	add	r24, r19
	clr	r25
	mov	r25, r24
	clr	r24
	mov	r30, r0
	clr	r31
	or	r30, r24
	or	r31, r25
	ldi	r24, 0
	ldi	r25, 0
.LBB20_1:
	movw	r26, r16
	movw	r8, r24
	add	r26, r24
	adc	r27, r25
	ld	r15, X
	movw	r24, r30
	movw	r10, r30
	call	_RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read
	movw	r30, r10
	cp	r24, r15
	brne	.LBB20_2
	rjmp	.LBB20_7
.LBB20_2:
	;APP
	in	r24, 63
	cli
	;NO_APP
.LBB20_3:
	in	r25, 31
	andi	r25, 2
	cpi	r25, 0
	breq	.LBB20_5
	;APP
	out	63, r24
	;NO_APP
	;APP
	in	r24, 63
	cli
	;NO_APP
	rjmp	.LBB20_3
.LBB20_5:
	out	34, r31
	out	33, r30
	out	31, r1
	out	32, r15
	;APP
	sbi	31, 2
	sbi	31, 1
	;NO_APP
	;APP
	out	63, r24
	;NO_APP
.LBB20_6:
	in	r24, 31
	andi	r24, 2
	cpi	r24, 0
	brne	.LBB20_6
.LBB20_7:
	movw	r24, r8
	adiw	r24, 1
	adiw	r30, 1
	cpi	r24, 9
	cpc	r25, r1
	breq	.LBB20_8
	rjmp	.LBB20_1
.LBB20_8:
	movw	r24, r28
	adiw	r24, 1
	movw	r14, r24
	movw	r22, r12
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library
	ldi	r20, 9
	ldi	r21, 0
	movw	r24, r14
	movw	r22, r16
	call	memcmp
	movw	r18, r24
	ldi	r24, 5
	cp	r18, r1
	cpc	r19, r1
	breq	.LBB20_10
	ldi	r24, 3
.LBB20_10:
	adiw	r28, 9
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	ret
.Lfunc_end20:
	.size	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE5writeCsetabfk05V8c_7library, .Lfunc_end20-_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE5writeCsetabfk05V8c_7library

	.section	.text._RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE6recordCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE6recordCsetabfk05V8c_7library,@function
_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE6recordCsetabfk05V8c_7library:
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 69
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r12, r20
	movw	r14, r18
	movw	r10, r24
	ldi	r24, 5
	std	Y+1, r24
	movw	r18, r28
	subi	r18, 255
	sbci	r19, 255
	movw	r24, r18
	movw	r8, r18
	adiw	r24, 1
	ldi	r20, 32
	ldi	r21, 0
	movw	r6, r20
	call	memcpy
	std	Y+37, r13
	std	Y+36, r12
	std	Y+35, r15
	std	Y+34, r14
	movw	r16, r28
	subi	r16, 218
	sbci	r17, 255
	movw	r24, r16
	mov	r22, r1
	movw	r20, r6
	call	memset
	ldi	r22, 37
	ldi	r23, 0
	movw	r24, r8
	movw	r20, r16
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short
	movw	r26, r8
	ldd	r24, Y+40
	ldd	r25, Y+41
	ldd	r18, Y+38
	ldd	r19, Y+39
	movw	r30, r26
	adiw	r30, 37
.LBB21_1:
	st	X+, r1
	cp	r26, r30
	cpc	r27, r31
	brne	.LBB21_1
	movw	r26, r10
	movw	r30, r26
	std	Z+6, r19
	std	Z+5, r18
	std	Z+2, r15
	std	Z+1, r14
	ldi	r18, 1
	st	X, r18
	std	Z+8, r25
	std	Z+7, r24
	std	Z+4, r13
	std	Z+3, r12
	subi	r28, 187
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	ret
.Lfunc_end21:
	.size	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE6recordCsetabfk05V8c_7library, .Lfunc_end21-_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE6recordCsetabfk05V8c_7library

	.section	.text._RNvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB2_6SignerNtNtB4_4hash7Blake2sINtNtNtNtB4_6bitmap6select8one_pass7OnePasshEE10reset_pastCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB2_6SignerNtNtB4_4hash7Blake2sINtNtNtNtB4_6bitmap6select8one_pass7OnePasshEE10reset_pastCsetabfk05V8c_7library,@function
_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB2_6SignerNtNtB4_4hash7Blake2sINtNtNtNtB4_6bitmap6select8one_pass7OnePasshEE10reset_pastCsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 8
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	std	Y+6, r21
	std	Y+5, r20
	std	Y+4, r19
	std	Y+3, r18
	std	Y+8, r25
	std	Y+7, r24
	std	Y+2, r23
	std	Y+1, r22
	movw	r30, r22
	ldd	r24, Z+11
	ldd	r25, Z+12
	movw	r18, r24
	neg	r19
	neg	r18
	sbc	r19, r1
	ldd	r20, Z+17
	ldd	r21, Z+18
	add	r20, r24
	adc	r21, r25
	movw	r24, r20
	sbiw	r24, 1
	movw	r6, r24
	lsl	r20
	rol	r21
	lsl	r20
	rol	r21
	lsl	r20
	rol	r21
	ldd	r24, Z+4
	ldd	r25, Z+5
	add	r24, r20
	adc	r25, r21
	sbiw	r24, 4
	movw	r22, r24
	ldd	r10, Z+15
	ldd	r11, Z+16
	ldd	r8, Z+13
	ldd	r9, Z+14
	ldd	r4, Z+34
	ldd	r5, Z+35
	ldd	r2, Z+32
	ldd	r3, Z+33
	ldd	r12, Z+6
	ldd	r13, Z+7
.LBB22_1:
	movw	r16, r4
	movw	r14, r2
	movw	r24, r18
	cp	r24, r1
	cpc	r25, r1
	brne	.LBB22_2
	rjmp	.LBB22_11
.LBB22_2:
	movw	r24, r6
	cp	r24, r12
	cpc	r25, r13
	ldi	r24, 0
	ldi	r25, 0
	movw	r4, r24
	brlo	.LBB22_4
	movw	r4, r12
.LBB22_4:
	movw	r24, r6
	sub	r24, r4
	sbc	r25, r5
	cp	r24, r12
	cpc	r25, r13
	brlo	.LBB22_5
	rjmp	.LBB22_23
.LBB22_5:
	lsl	r4
	rol	r5
	lsl	r4
	rol	r5
	lsl	r4
	rol	r5
	movw	r26, r22
	sub	r26, r4
	sbc	r27, r5
	movw	r30, r26
	sbiw	r30, 4
	ld	r2, Z
	ldd	r3, Z+1
	movw	r24, r26
	sbiw	r24, 2
	movw	r30, r24
	ld	r4, Z
	ldd	r5, Z+1
	movw	r24, r2
	subi	r24, 255
	sbci	r25, 255
	movw	r30, r4
	sbci	r30, 255
	sbci	r31, 255
	ldi	r20, 1
	cp	r24, r14
	cpc	r25, r15
	cpc	r30, r16
	cpc	r31, r17
	brne	.LBB22_7
	mov	r20, r1
.LBB22_7:
	andi	r20, 1
	cpi	r20, 0
	brne	.LBB22_11
	movw	r30, r26
	ldd	r20, Z+2
	ldd	r21, Z+3
	ld	r26, Z
	ldd	r27, Z+1
	ldi	r24, 1
	cp	r26, r8
	cpc	r27, r9
	cpc	r20, r10
	cpc	r21, r11
	brsh	.LBB22_10
	mov	r24, r1
.LBB22_10:
	movw	r30, r6
	sbiw	r30, 1
	movw	r6, r30
	movw	r30, r22
	sbiw	r30, 8
	movw	r22, r30
	movw	r30, r18
	adiw	r30, 1
	movw	r18, r30
	andi	r24, 1
	cpi	r24, 0
	breq	.LBB22_11
	rjmp	.LBB22_1
.LBB22_11:
	ldi	r23, 1
	ldd	r20, Y+3
	ldd	r21, Y+4
	cp	r20, r14
	cpc	r21, r15
	ldd	r18, Y+5
	ldd	r19, Y+6
	cpc	r18, r16
	cpc	r19, r17
	ldi	r22, 1
	brlo	.LBB22_13
	mov	r22, r1
.LBB22_13:
	cpi	r22, 0
	ldd	r24, Y+1
	ldd	r25, Y+2
	brne	.LBB22_15
	movw	r14, r20
.LBB22_15:
	cpi	r22, 0
	brne	.LBB22_17
	movw	r16, r18
.LBB22_17:
	movw	r30, r24
	ldd	r20, Z+19
	ldd	r21, Z+20
	ldd	r18, Z+21
	ldd	r19, Z+22
	cp	r14, r20
	cpc	r15, r21
	cpc	r16, r18
	cpc	r17, r19
	brsh	.LBB22_19
	mov	r23, r1
.LBB22_19:
	mov	r18, r23
	andi	r18, 1
	cpi	r18, 0
	breq	.LBB22_21
	movw	r30, r24
	ldd	r16, Z+30
	ldd	r17, Z+31
	ldd	r14, Z+28
	ldd	r15, Z+29
	rjmp	.LBB22_22
.LBB22_21:
	movw	r30, r24
	std	Z+33, r15
	std	Z+32, r14
	ldi	r18, 0
	ldi	r19, 0
	std	Z+31, r19
	std	Z+30, r18
	std	Z+29, r19
	std	Z+28, r18
	std	Z+12, r19
	std	Z+11, r18
	std	Z+35, r17
	std	Z+34, r16
	mov	r13, r23
	call	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library
	mov	r23, r13
.LBB22_22:
	ldd	r26, Y+7
	ldd	r27, Y+8
	movw	r30, r26
	std	Z+2, r15
	std	Z+1, r14
	std	Z+4, r17
	std	Z+3, r16
	andi	r23, 1
	st	X, r23
	adiw	r28, 8
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB22_23:
	movw	r22, r12
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end22:
	.size	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB2_6SignerNtNtB4_4hash7Blake2sINtNtNtNtB4_6bitmap6select8one_pass7OnePasshEE10reset_pastCsetabfk05V8c_7library, .Lfunc_end22-_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB2_6SignerNtNtB4_4hash7Blake2sINtNtNtNtB4_6bitmap6select8one_pass7OnePasshEE10reset_pastCsetabfk05V8c_7library

	.section	.text._RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE6removeCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE6removeCsetabfk05V8c_7library,@function
_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE6removeCsetabfk05V8c_7library:
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	movw	r16, r22
	movw	r14, r24
	movw	r30, r14
	ldd	r26, Z+11
	ldd	r27, Z+12
	sbiw	r26, 1
	std	Z+12, r27
	std	Z+11, r26
	movw	r24, r26
	sub	r24, r16
	sbc	r25, r17
	cp	r24, r16
	cpc	r25, r17
	brsh	.LBB23_4
	cp	r16, r26
	cpc	r17, r27
	brlo	.LBB23_2
	rjmp	.LBB23_10
.LBB23_2:
	movw	r24, r16
.LBB23_3:
	adiw	r24, 1
	movw	r12, r24
	movw	r24, r14
	movw	r22, r12
	movw	r20, r16
	movw	r16, r26
	call	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE8copy_rowCsetabfk05V8c_7library
	movw	r24, r12
	movw	r26, r16
	cp	r26, r24
	cpc	r27, r25
	movw	r16, r24
	brne	.LBB23_3
	rjmp	.LBB23_10
.LBB23_4:
	movw	r24, r16
	adiw	r24, 1
	cpi	r24, 2
	cpc	r25, r1
	brlo	.LBB23_7
	movw	r24, r16
.LBB23_6:
	sbiw	r24, 1
	movw	r12, r24
	movw	r24, r14
	movw	r22, r12
	movw	r20, r16
	call	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE8copy_rowCsetabfk05V8c_7library
	movw	r24, r12
	cpi	r16, 2
	cpc	r17, r1
	movw	r16, r24
	brsh	.LBB23_6
.LBB23_7:
	movw	r30, r14
	ldd	r18, Z+6
	ldd	r19, Z+7
	ldd	r24, Z+17
	ldd	r25, Z+18
	adiw	r24, 1
	cp	r24, r18
	cpc	r25, r19
	brsh	.LBB23_9
	ldi	r18, 0
	ldi	r19, 0
.LBB23_9:
	sub	r24, r18
	sbc	r25, r19
	movw	r30, r14
	std	Z+18, r25
	std	Z+17, r24
.LBB23_10:
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	ret
.Lfunc_end23:
	.size	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE6removeCsetabfk05V8c_7library, .Lfunc_end23-_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE6removeCsetabfk05V8c_7library

	.section	.text._RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE8copy_rowCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE8copy_rowCsetabfk05V8c_7library,@function
_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE8copy_rowCsetabfk05V8c_7library:
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	movw	r18, r20
	movw	r20, r22
	movw	r12, r24
	movw	r30, r12
	ldd	r24, Z+17
	ldd	r25, Z+18
	add	r18, r24
	adc	r19, r25
	ldd	r22, Z+6
	ldd	r23, Z+7
	ldi	r16, 0
	ldi	r17, 0
	cp	r18, r22
	cpc	r19, r23
	movw	r26, r16
	brlo	.LBB24_2
	movw	r26, r22
.LBB24_2:
	add	r24, r20
	adc	r25, r21
	cp	r24, r22
	cpc	r25, r23
	brlo	.LBB24_4
	movw	r16, r22
.LBB24_4:
	sub	r24, r16
	sbc	r25, r17
	cp	r24, r22
	cpc	r25, r23
	brlo	.LBB24_5
	rjmp	.LBB24_14
.LBB24_5:
	sub	r18, r26
	sbc	r19, r27
	cp	r18, r22
	cpc	r19, r23
	brlo	.LBB24_6
	rjmp	.LBB24_15
.LBB24_6:
	movw	r30, r12
	ldd	r20, Z+8
	ldd	r21, Z+9
	ldd	r22, Z+4
	ldd	r23, Z+5
	movw	r8, r30
	movw	r30, r24
	lsl	r30
	rol	r31
	lsl	r30
	rol	r31
	lsl	r30
	rol	r31
	add	r30, r22
	adc	r31, r23
	ldd	r26, Z+2
	ldd	r27, Z+3
	ld	r16, Z
	ldd	r17, Z+1
	ldd	r14, Z+6
	ldd	r15, Z+7
	movw	r10, r18
	lsl	r10
	rol	r11
	lsl	r10
	rol	r11
	lsl	r10
	rol	r11
	add	r10, r22
	adc	r11, r23
	ldd	r22, Z+4
	ldd	r23, Z+5
	movw	r30, r10
	std	Z+5, r23
	std	Z+4, r22
	std	Z+7, r15
	std	Z+6, r14
	std	Z+1, r17
	st	Z, r16
	std	Z+3, r27
	std	Z+2, r26
	muls	r18, r21
	mov	r27, r0
	clr	r1
	mul	r18, r20
	mov	r26, r0
	mov	r17, r1
	clr	r1
	muls	r19, r20
	mov	r16, r0
	clr	r1
	muls	r24, r21
	mov	r23, r0
	clr	r1
	mul	r24, r20
	mov	r22, r0
	mov	r15, r1
	clr	r1
	muls	r25, r20
	mov	r14, r0
	clr	r1
	adiw	r24, 1
	muls	r24, r21
	mov	r18, r0
	clr	r1
	mul	r24, r20
	mov	r24, r0
	mov	r19, r1
	clr	r1
	add	r19, r18
	muls	r25, r20
	clr	r1
	mov	r25, r0
	add	r25, r19
	mov	r18, r25
	clr	r19
	mov	r19, r18
	clr	r18
	mov	r10, r24
	clr	r11
	or	r10, r18
	or	r11, r19
	movw	r30, r8
	ldd	r18, Z+2
	ldd	r19, Z+3
	cp	r18, r10
	cpc	r19, r11
	brsh	.LBB24_7
	rjmp	.LBB24_10
.LBB24_7:
	add	r15, r23
	add	r15, r14
	mov	r24, r15
	clr	r25
	mov	r25, r24
	clr	r24
	clr	r23
	or	r22, r24
	or	r23, r25
	cp	r10, r22
	cpc	r11, r23
	brsh	.LBB24_8
	rjmp	.LBB24_11
.LBB24_8:
	add	r17, r27
	add	r17, r16
	mov	r30, r17
	clr	r31
	mov	r31, r30
	clr	r30
	mov	r24, r26
	clr	r25
	or	r24, r30
	or	r25, r31
	sub	r18, r20
	sbc	r19, r21
	cp	r18, r24
	cpc	r19, r25
	brlo	.LBB24_13
	movw	r30, r12
	ld	r18, Z
	ldd	r19, Z+1
	add	r24, r18
	adc	r25, r19
	add	r22, r18
	adc	r23, r19
	call	memmove
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	ret
.LBB24_10:
	ldi	r24, 0
	ldi	r25, 0
	rjmp	.LBB24_12
.LBB24_11:
	movw	r24, r22
.LBB24_12:
	movw	r22, r10
	movw	r20, r18
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB24_13:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.LBB24_14:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.LBB24_15:
	movw	r24, r18
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end24:
	.size	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE8copy_rowCsetabfk05V8c_7library, .Lfunc_end24-_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE8copy_rowCsetabfk05V8c_7library

	.section	.text._RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed6signerINtB2_12SealedSignerNtNtB6_4hash7Blake2sINtNtNtNtB6_6bitmap6select8one_pass7OnePasshEE11hash_saltedCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed6signerINtB2_12SealedSignerNtNtB6_4hash7Blake2sINtNtNtNtB6_6bitmap6select8one_pass7OnePasshEE11hash_saltedCsetabfk05V8c_7library,@function
_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed6signerINtB2_12SealedSignerNtNtB6_4hash7Blake2sINtNtNtNtB6_6bitmap6select8one_pass7OnePasshEE11hash_saltedCsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 65
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r10, r16
	movw	r14, r18
	movw	r12, r20
	movw	r8, r22
	movw	r4, r24
	movw	r24, r28
	adiw	r24, 1
	ldi	r16, 49
	ldi	r17, 0
	movw	r6, r24
	mov	r22, r1
	movw	r20, r16
	call	memset
	ldi	r24, 16
	ldi	r25, 0
	in	r0, 63
	adiw	r28, 2
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 2
	out	63, r0
	std	Y+63, r9
	std	Y+62, r8
	ldi	r24, 32
	ldi	r25, 0
	std	Y+61, r25
	std	Y+60, r24
	movw	r24, r4
	adiw	r24, 58
	std	Y+59, r25
	std	Y+58, r24
	ldi	r24, 1
	ldi	r25, 0
	std	Y+57, r25
	std	Y+56, r24
	ldi	r24, lo8(anon.31972e2f1c994dc0a716c10a00e429ff.46)
	ldi	r25, hi8(anon.31972e2f1c994dc0a716c10a00e429ff.46)
	std	Y+55, r25
	std	Y+54, r24
	movw	r24, r28
	adiw	r24, 54
	ldi	r30, 3
	ldi	r31, 0
.LBB25_1:
	cp	r30, r1
	cpc	r31, r1
	breq	.LBB25_4
	movw	r2, r30
	movw	r30, r24
	ldd	r8, Z+2
	ldd	r9, Z+3
	cp	r16, r8
	cpc	r17, r9
	brsh	.LBB25_3
	rjmp	.LBB25_5
.LBB25_3:
	movw	r30, r24
	ld	r22, Z
	ldd	r23, Z+1
	movw	r4, r24
	movw	r24, r6
	movw	r20, r8
	call	memcpy
	movw	r24, r4
	sub	r16, r8
	sbc	r17, r9
	add	r6, r8
	adc	r7, r9
	movw	r30, r2
	sbiw	r30, 1
	adiw	r24, 4
	rjmp	.LBB25_1
.LBB25_4:
	movw	r24, r28
	adiw	r24, 1
	ldi	r22, 49
	ldi	r23, 0
	movw	r20, r12
	movw	r18, r14
	movw	r16, r10
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long
	subi	r28, 191
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB25_5:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end25:
	.size	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed6signerINtB2_12SealedSignerNtNtB6_4hash7Blake2sINtNtNtNtB6_6bitmap6select8one_pass7OnePasshEE11hash_saltedCsetabfk05V8c_7library, .Lfunc_end25-_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6sealed6signerINtB2_12SealedSignerNtNtB6_4hash7Blake2sINtNtNtNtB6_6bitmap6select8one_pass7OnePasshEE11hash_saltedCsetabfk05V8c_7library

	.section	.text._RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device10reset_past,"ax",@progbits
	.p2align	1
	.type	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device10reset_past,@function
_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device10reset_past:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 60
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r26, r22
	movw	r18, r20
	movw	r8, r24
	movw	r30, r8
	ldd	r24, Z+9
	ldd	r25, Z+10
	movw	r14, r24
	movw	r30, r24
	ld	r24, Z
	ldd	r25, Z+1
	cp	r24, r1
	cpc	r25, r1
	breq	.LBB26_3
	movw	r24, r28
	adiw	r24, 8
	movw	r16, r24
	movw	r22, r14
	movw	r20, r26
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB2_6SignerNtNtB4_4hash7Blake2sINtNtNtNtB4_6bitmap6select8one_pass7OnePasshEE10reset_pastCsetabfk05V8c_7library
	ldd	r12, Y+11
	ldd	r13, Y+12
	ldd	r10, Y+9
	ldd	r11, Y+10
	ldd	r24, Y+8
	cpi	r24, 0
	breq	.LBB26_4
	ldi	r24, 1
	rjmp	.LBB26_9
.LBB26_3:
	movw	r30, r14
	adiw	r30, 2
	movw	r24, r28
	adiw	r24, 3
	movw	r22, r30
	movw	r20, r26
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme6signerINtB2_6SignerNtNtB4_4hash7Blake2sINtNtNtNtB4_6bitmap6select8one_pass7OnePasshEE10reset_pastCsetabfk05V8c_7library
	ldd	r24, Y+3
	rjmp	.LBB26_10
.LBB26_4:
	movw	r30, r14
	std	Y+2, r31
	std	Y+1, r30
	ldd	r14, Z+36
	ldd	r15, Z+37
	ldi	r20, 37
	ldi	r21, 0
	movw	r24, r16
	ldi	r22, 1
	call	memset
	std	Y+48, r13
	std	Y+47, r12
	std	Y+46, r11
	std	Y+45, r10
	ldi	r24, 4
	ldi	r25, 0
	std	Y+60, r25
	std	Y+59, r24
	movw	r24, r28
	adiw	r24, 45
	std	Y+58, r25
	std	Y+57, r24
	ldi	r24, 32
	ldi	r25, 0
	std	Y+56, r25
	std	Y+55, r24
	movw	r24, r14
	adiw	r24, 32
	std	Y+54, r25
	std	Y+53, r24
	movw	r24, r28
	adiw	r24, 53
	movw	r26, r16
	adiw	r26, 1
	ldi	r16, 36
	ldi	r17, 0
	ldi	r30, 2
	ldi	r31, 0
	movw	r4, r26
.LBB26_5:
	cp	r30, r1
	cpc	r31, r1
	breq	.LBB26_8
	movw	r6, r30
	movw	r30, r24
	ldd	r14, Z+2
	ldd	r15, Z+3
	cp	r16, r14
	cpc	r17, r15
	brsh	.LBB26_7
	rjmp	.LBB26_14
.LBB26_7:
	movw	r30, r24
	ld	r22, Z
	ldd	r23, Z+1
	movw	r2, r24
	movw	r24, r4
	movw	r20, r14
	call	memcpy
	movw	r24, r2
	sub	r16, r14
	sbc	r17, r15
	add	r4, r14
	adc	r5, r15
	movw	r30, r6
	sbiw	r30, 1
	adiw	r24, 4
	rjmp	.LBB26_5
.LBB26_8:
	ldd	r16, Y+1
	ldd	r17, Y+2
	movw	r30, r16
	adiw	r30, 58
	movw	r24, r28
	adiw	r24, 8
	ldi	r22, 37
	ldi	r23, 0
	movw	r20, r30
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short
	ldi	r24, 0
	ldi	r25, 0
	movw	r30, r16
	std	Z+57, r25
	std	Z+56, r24
	std	Z+55, r25
	std	Z+54, r24
	std	Z+53, r25
	std	Z+52, r24
	std	Z+51, r25
	std	Z+50, r24
	std	Z+49, r13
	std	Z+48, r12
	std	Z+47, r11
	std	Z+46, r10
	ldd	r24, Z+42
	ldd	r25, Z+43
	ldd	r20, Z+44
	ldd	r21, Z+45
	mov	r22, r1
	call	memset
	mov	r24, r1
.LBB26_9:
	std	Y+5, r11
	std	Y+4, r10
	std	Y+7, r13
	std	Y+6, r12
.LBB26_10:
	cpi	r24, 0
	breq	.LBB26_12
	ldi	r24, 6
	rjmp	.LBB26_13
.LBB26_12:
	ldd	r24, Y+4
	ldd	r25, Y+5
	ldd	r18, Y+6
	ldd	r19, Y+7
	ldi	r20, 0
	ldi	r21, 0
	movw	r30, r8
	std	Z+24, r21
	std	Z+23, r20
	std	Z+22, r21
	std	Z+21, r20
	std	Z+20, r19
	std	Z+19, r18
	std	Z+18, r25
	std	Z+17, r24
	mov	r24, r1
.LBB26_13:
	adiw	r28, 60
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB26_14:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end26:
	.size	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device10reset_past, .Lfunc_end26-_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device10reset_past

	.section	.text._RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device5begin,"ax",@progbits
	.p2align	1
	.type	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device5begin,@function
_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device5begin:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 59
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r14, r18
	movw	r12, r20
	movw	r10, r22
	std	Y+10, r25
	std	Y+9, r24
	ldi	r24, 0
	ldi	r25, 0
.LBB27_1:
	cpi	r24, -112
	cpc	r25, r1
	brne	.LBB27_2
	rjmp	.LBB27_17
.LBB27_2:
	movw	r30, r24
	adiw	r30, 1
	movw	r8, r30
	call	_RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read
	cpi	r24, -1
	movw	r24, r8
	breq	.LBB27_1
	std	Y+2, r11
	std	Y+1, r10
	std	Y+4, r17
	std	Y+3, r16
	std	Y+6, r13
	std	Y+5, r12
	std	Y+8, r15
	std	Y+7, r14
	ldi	r24, 0
	ldi	r25, 0
	movw	r18, r28
	subi	r18, 214
	sbci	r19, 255
	std	Y+16, r19
	std	Y+15, r18
	movw	r18, r28
	subi	r18, 205
	sbci	r19, 255
	movw	r14, r18
	mov	r16, r1
	std	Y+14, r25
	std	Y+13, r24
	movw	r4, r24
	mov	r17, r1
	movw	r30, r24
	ldd	r6, Y+15
	ldd	r7, Y+16
.LBB27_4:
	movw	r24, r6
	movw	r10, r30
	movw	r22, r30
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE4readCsetabfk05V8c_7library
	ldd	r2, Y+45
	ldd	r3, Y+46
	ldd	r8, Y+43
	ldd	r9, Y+44
	movw	r12, r14
	movw	r24, r12
	ldi	r22, lo8(_RNvCsetabfk05V8c_7library5STATE+1)
	ldi	r23, hi8(_RNvCsetabfk05V8c_7library5STATE+1)
	movw	r18, r8
	movw	r20, r2
	call	_RNvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB2_8RowStoreNtNtB4_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE6recordCsetabfk05V8c_7library
	movw	r24, r6
	movw	r22, r12
	ldi	r20, 9
	ldi	r21, 0
	call	memcmp
	cp	r24, r1
	cpc	r25, r1
	breq	.LBB27_7
	andi	r17, 1
	cpi	r17, 0
	breq	.LBB27_6
	rjmp	.LBB27_18
.LBB27_6:
	ldi	r17, 1
	std	Y+12, r16
	movw	r30, r10
	mov	r24, r31
	std	Y+11, r24
	rjmp	.LBB27_14
.LBB27_7:
	ldi	r24, 1
	ldd	r18, Y+13
	ldd	r19, Y+14
	cp	r18, r8
	cpc	r19, r9
	cpc	r4, r2
	cpc	r5, r3
	brlo	.LBB27_9
	mov	r24, r1
.LBB27_9:
	cpi	r24, 0
	movw	r30, r10
	brne	.LBB27_11
	movw	r2, r4
.LBB27_11:
	cpi	r24, 0
	brne	.LBB27_13
	movw	r8, r18
.LBB27_13:
	std	Y+14, r9
	std	Y+13, r8
	movw	r4, r2
.LBB27_14:
	adiw	r30, 1
	inc	r16
	cpi	r30, 16
	cpc	r31, r1
	breq	.LBB27_15
	rjmp	.LBB27_4
.LBB27_15:
	ldi	r24, 0
	ldi	r25, 0
	std	Y+41, r25
	std	Y+40, r24
	std	Y+39, r25
	std	Y+38, r24
	std	Y+37, r25
	std	Y+36, r24
	std	Y+35, r25
	std	Y+34, r24
	ldd	r24, Y+3
	ldd	r25, Y+4
	std	Y+31, r25
	std	Y+30, r24
	ldd	r24, Y+1
	ldd	r25, Y+2
	std	Y+27, r25
	std	Y+26, r24
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+1)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+1)
	std	Y+21, r25
	std	Y+20, r24
	ldd	r24, Y+11
	std	Y+19, r24
	ldd	r24, Y+5
	ldd	r25, Y+6
	std	Y+29, r25
	std	Y+28, r24
	ldd	r24, Y+12
	std	Y+18, r24
	std	Y+17, r17
	ldd	r24, Y+7
	ldd	r25, Y+8
	std	Y+33, r25
	std	Y+32, r24
	ldd	r20, Y+13
	ldd	r21, Y+14
	std	Y+23, r21
	std	Y+22, r20
	std	Y+25, r5
	std	Y+24, r4
	movw	r24, r28
	adiw	r24, 17
	movw	r22, r4
	call	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device10reset_past
	cpi	r24, 0
	brne	.LBB27_19
	movw	r22, r28
	subi	r22, 239
	sbci	r23, 255
	ldi	r20, 25
	ldi	r21, 0
	ldd	r24, Y+9
	ldd	r25, Y+10
	call	memcpy
	rjmp	.LBB27_20
.LBB27_17:
	ldi	r24, 3
	rjmp	.LBB27_19
.LBB27_18:
	ldi	r24, 4
.LBB27_19:
	ldi	r25, 2
	ldd	r30, Y+9
	ldd	r31, Y+10
	st	Z, r25
	std	Z+1, r24
.LBB27_20:
	adiw	r28, 59
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.Lfunc_end27:
	.size	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device5begin, .Lfunc_end27-_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device5begin

	.section	.text._RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device7prepare,"ax",@progbits
	.p2align	1
	.type	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device7prepare,@function
_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device7prepare:
	push	r16
	push	r17
	movw	r20, r22
	movw	r22, r24
	lds	r16, _RNvCsetabfk05V8c_7library5STATE+228
	lds	r17, _RNvCsetabfk05V8c_7library5STATE+229
	movw	r24, r16
	call	_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner8is_alias
	cpi	r24, 0
	breq	.LBB28_2
	ldi	r24, 10
	rjmp	.LBB28_20
.LBB28_2:
	lds	r18, _RNvCsetabfk05V8c_7library5STATE+232
	lds	r19, _RNvCsetabfk05V8c_7library5STATE+233
	lds	r20, _RNvCsetabfk05V8c_7library5STATE+234
	lds	r21, _RNvCsetabfk05V8c_7library5STATE+235
	subi	r18, 1
	sbci	r19, 0
	sbci	r20, 0
	sbci	r21, 0
	lds	r22, _RNvCsetabfk05V8c_7library5STATE+240
	lds	r23, _RNvCsetabfk05V8c_7library5STATE+241
	lds	r30, _RNvCsetabfk05V8c_7library5STATE+242
	lds	r31, _RNvCsetabfk05V8c_7library5STATE+243
	ldi	r24, 1
	cp	r18, r22
	cpc	r19, r23
	cpc	r20, r30
	cpc	r21, r31
	brlo	.LBB28_4
	mov	r24, r1
.LBB28_4:
	andi	r24, 1
	cpi	r24, 0
	breq	.LBB28_7
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+219)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+219)
	ldi	r20, 0
	ldi	r21, 0
	movw	r22, r20
	call	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device10reset_past
	cpi	r24, 0
	breq	.LBB28_6
	rjmp	.LBB28_20
.LBB28_6:
	lds	r16, _RNvCsetabfk05V8c_7library5STATE+228
	lds	r17, _RNvCsetabfk05V8c_7library5STATE+229
.LBB28_7:
	movw	r30, r16
	ld	r24, Z
	ldd	r25, Z+1
	cp	r24, r1
	cpc	r25, r1
	breq	.LBB28_9
	ldi	r24, 0
	rjmp	.LBB28_10
.LBB28_9:
	ldi	r24, 2
.LBB28_10:
	ldi	r25, 0
	add	r16, r24
	adc	r17, r25
	movw	r30, r16
	ldd	r24, Z+30
	ldd	r25, Z+31
	ldd	r18, Z+28
	ldd	r19, Z+29
	ldd	r20, Z+27
	andi	r20, 31
.LBB28_11:
	cpi	r20, 0
	breq	.LBB28_13
	lsr	r25
	ror	r24
	ror	r19
	ror	r18
	dec	r20
	rjmp	.LBB28_11
.LBB28_13:
	ldi	r22, 0
	ldi	r23, 0
	ldi	r20, 1
	cp	r18, r1
	cpc	r19, r1
	cpc	r24, r22
	cpc	r25, r23
	breq	.LBB28_15
	mov	r20, r1
.LBB28_15:
	andi	r20, 1
	cpi	r20, 0
	brne	.LBB28_19
	lds	r22, _RNvCsetabfk05V8c_7library5STATE+230
	lds	r23, _RNvCsetabfk05V8c_7library5STATE+231
	movw	r24, r16
	call	_RINvMNtCs1uBI3xg6pgG_14mumhors_scheme5storeINtB3_8RowStoreNtNtB5_4hash7Blake2sNtNtCskYF1tL9WPrj_16mumhors_firmware6eeprom6EepromE13reserve_aheadINtNtNtNtB5_6bitmap6select8one_pass7OnePasshEECsetabfk05V8c_7library
	mov	r25, r24
	cpi	r25, 5
	mov	r24, r1
	breq	.LBB28_20
	ldi	r24, 5
	cpi	r25, 3
	breq	.LBB28_20
	ldi	r24, 4
	rjmp	.LBB28_20
.LBB28_19:
	ldi	r24, 6
.LBB28_20:
	pop	r17
	pop	r16
	ret
.Lfunc_end28:
	.size	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device7prepare, .Lfunc_end28-_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device7prepare

	.section	.text._RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library,@function
_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 23
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	std	Y+19, r25
	std	Y+18, r24
	movw	r30, r24
	ldd	r24, Z+11
	ldd	r25, Z+12
	ldd	r4, Z+6
	ldd	r5, Z+7
	movw	r2, r24
	cp	r24, r4
	cpc	r25, r5
	brlo	.LBB29_1
	rjmp	.LBB29_18
.LBB29_1:
	ldd	r30, Y+18
	ldd	r31, Y+19
	ldd	r20, Z+13
	ldd	r21, Z+14
	ldd	r16, Z+15
	ldd	r17, Z+16
	ldi	r18, 8
	ldi	r19, 0
	ldi	r24, 0
	ldi	r25, 0
	std	Y+8, r21
	std	Y+7, r20
	sub	r18, r20
	sbc	r19, r21
	movw	r22, r24
	std	Y+6, r17
	std	Y+5, r16
	sbc	r22, r16
	sbc	r23, r17
	ldi	r20, 1
	cpi	r18, 9
	cpc	r19, r1
	cpc	r22, r24
	cpc	r23, r25
	brsh	.LBB29_3
	mov	r20, r1
.LBB29_3:
	cpi	r20, 0
	brne	.LBB29_5
	movw	r24, r18
.LBB29_5:
	andi	r24, 7
	ldi	r25, -1
.LBB29_6:
	std	Y+17, r25
	dec	r24
	brmi	.LBB29_8
	ldd	r25, Y+17
	lsr	r25
	rjmp	.LBB29_6
.LBB29_8:
	ldd	r30, Y+18
	ldd	r31, Y+19
	ldd	r18, Z+17
	ldd	r19, Z+18
	movw	r24, r2
	std	Y+12, r19
	std	Y+11, r18
	add	r24, r18
	adc	r25, r19
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	ldd	r26, Z+4
	ldd	r27, Z+5
	add	r26, r24
	adc	r27, r25
	adiw	r26, 4
	std	Y+23, r27
	std	Y+22, r26
	ldd	r8, Z+30
	ldd	r9, Z+31
	ldd	r14, Z+28
	ldd	r15, Z+29
	ldd	r22, Z+34
	ldd	r23, Z+35
	ldd	r16, Z+32
	ldd	r17, Z+33
	ldd	r24, Z+21
	ldd	r25, Z+22
	std	Y+16, r25
	std	Y+15, r24
	ldd	r24, Z+19
	ldd	r25, Z+20
	std	Y+14, r25
	std	Y+13, r24
	ld	r24, Z
	ldd	r25, Z+1
	std	Y+10, r25
	std	Y+9, r24
	ldd	r18, Z+8
	ldd	r19, Z+9
	ldd	r10, Z+2
	ldd	r11, Z+3
	std	Y+4, r11
	std	Y+3, r10
	std	Y+2, r19
	std	Y+1, r18
.LBB29_9:
	ldi	r24, 1
	ldd	r20, Y+13
	ldd	r21, Y+14
	cp	r16, r20
	cpc	r17, r21
	ldd	r20, Y+15
	ldd	r21, Y+16
	cpc	r22, r20
	cpc	r23, r21
	brlo	.LBB29_11
	mov	r24, r1
.LBB29_11:
	andi	r24, 1
	cpi	r24, 0
	brne	.LBB29_12
	rjmp	.LBB29_18
.LBB29_12:
	std	Y+21, r17
	std	Y+20, r16
	ldd	r16, Y+11
	ldd	r17, Y+12
	movw	r24, r2
	add	r16, r24
	adc	r17, r25
	cp	r16, r4
	cpc	r17, r5
	ldi	r24, 0
	ldi	r25, 0
	movw	r12, r24
	brlo	.LBB29_14
	movw	r12, r4
.LBB29_14:
	sub	r16, r12
	sbc	r17, r13
	muls	r16, r19
	mov	r24, r0
	clr	r1
	mul	r16, r18
	mov	r25, r0
	movw	r30, r18
	mov	r18, r1
	clr	r1
	add	r18, r24
	muls	r17, r30
	clr	r1
	mov	r24, r0
	add	r24, r18
	mov	r18, r24
	clr	r19
	mov	r19, r18
	clr	r18
	mov	r24, r25
	clr	r25
	or	r24, r18
	or	r25, r19
	cp	r10, r24
	cpc	r11, r25
	brsh	.LBB29_15
	rjmp	.LBB29_20
.LBB29_15:
	movw	r20, r10
	sub	r20, r24
	sbc	r21, r25
	cp	r20, r30
	cpc	r21, r31
	brsh	.LBB29_16
	rjmp	.LBB29_19
.LBB29_16:
	movw	r6, r22
	ldd	r20, Y+9
	ldd	r21, Y+10
	add	r24, r20
	adc	r25, r21
	ldd	r22, Y+17
	movw	r20, r30
	ldd	r10, Y+22
	ldd	r11, Y+23
	call	memset
	cp	r16, r4
	cpc	r17, r5
	brlo	.LBB29_17
	rjmp	.LBB29_21
.LBB29_17:
	lsl	r12
	rol	r13
	lsl	r12
	rol	r13
	lsl	r12
	rol	r13
	movw	r26, r10
	movw	r24, r26
	sub	r24, r12
	sbc	r25, r13
	movw	r30, r24
	ldd	r20, Y+5
	ldd	r21, Y+6
	std	Z+3, r21
	std	Z+2, r20
	ldd	r18, Y+7
	ldd	r19, Y+8
	std	Z+1, r19
	st	Z, r18
	sbiw	r30, 2
	movw	r22, r6
	std	Z+1, r23
	st	Z, r22
	sbiw	r24, 4
	movw	r30, r24
	ldd	r16, Y+20
	ldd	r17, Y+21
	std	Z+1, r17
	st	Z, r16
	subi	r16, 255
	sbci	r17, 255
	sbci	r22, 255
	sbci	r23, 255
	ldd	r30, Y+18
	ldd	r31, Y+19
	std	Z+33, r17
	std	Z+32, r16
	std	Z+35, r23
	std	Z+34, r22
	add	r14, r18
	adc	r15, r19
	adc	r8, r20
	adc	r9, r21
	std	Z+29, r15
	std	Z+28, r14
	std	Z+31, r9
	std	Z+30, r8
	movw	r24, r2
	adiw	r24, 1
	std	Z+12, r25
	std	Z+11, r24
	adiw	r26, 8
	std	Y+23, r27
	std	Y+22, r26
	movw	r2, r24
	cp	r4, r24
	cpc	r5, r25
	ldd	r18, Y+1
	ldd	r19, Y+2
	ldd	r10, Y+3
	ldd	r11, Y+4
	breq	.LBB29_18
	rjmp	.LBB29_9
.LBB29_18:
	adiw	r28, 23
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB29_19:
	ldi	r24, 0
	ldi	r25, 0
	movw	r22, r30
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB29_20:
	movw	r22, r10
	movw	r20, r10
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB29_21:
	movw	r24, r16
	movw	r22, r4
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end29:
	.size	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library, .Lfunc_end29-_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library

	.section	.text.unlikely._RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE6extendCsetabfk05V8c_7library,"ax",@progbits
	.p2align	1
	.type	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE6extendCsetabfk05V8c_7library,@function
_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE6extendCsetabfk05V8c_7library:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 2
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r8, r22
	std	Y+2, r25
	std	Y+1, r24
	movw	r30, r8
	ldd	r18, Z+19
	ldd	r19, Z+20
	ldd	r20, Z+32
	ldd	r21, Z+33
	ldd	r22, Z+21
	ldd	r23, Z+22
	ldd	r26, Z+34
	ldd	r27, Z+35
	ldi	r24, 1
	cp	r20, r18
	cpc	r21, r19
	cpc	r26, r22
	cpc	r27, r23
	breq	.LBB30_2
	mov	r24, r1
.LBB30_2:
	andi	r24, 1
	cpi	r24, 0
	breq	.LBB30_4
	movw	r30, r8
	ldd	r24, Z+28
	ldd	r25, Z+29
	ldd	r18, Z+30
	ldd	r19, Z+31
	ldd	r26, Y+1
	ldd	r27, Y+2
	movw	r30, r26
	std	Z+4, r19
	std	Z+3, r18
	std	Z+2, r25
	std	Z+1, r24
	ldi	r24, 2
	st	X, r24
	rjmp	.LBB30_49
.LBB30_4:
	movw	r30, r8
	ldd	r14, Z+11
	ldd	r15, Z+12
	cp	r14, r1
	cpc	r15, r1
	brne	.LBB30_5
	rjmp	.LBB30_17
.LBB30_5:
	ldi	r16, 0
	ldi	r17, 0
	movw	r30, r8
	movw	r18, r14
	movw	r26, r16
.LBB30_6:
	ldd	r24, Z+17
	ldd	r25, Z+18
	add	r24, r26
	adc	r25, r27
	ldd	r22, Z+6
	ldd	r23, Z+7
	cp	r24, r22
	cpc	r25, r23
	movw	r20, r16
	brlo	.LBB30_8
	movw	r20, r22
.LBB30_8:
	sub	r24, r20
	sbc	r25, r21
	cp	r24, r22
	cpc	r25, r23
	brlo	.LBB30_9
	rjmp	.LBB30_50
.LBB30_9:
	movw	r12, r30
	ldd	r20, Z+4
	ldd	r21, Z+5
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	lsl	r24
	rol	r25
	add	r24, r20
	adc	r25, r21
	movw	r30, r24
	ldd	r20, Z+6
	ldd	r21, Z+7
	ldd	r22, Z+4
	ldd	r23, Z+5
	ldi	r24, 1
	cp	r22, r1
	cpc	r23, r1
	cpc	r20, r16
	cpc	r21, r17
	brne	.LBB30_11
	mov	r24, r1
.LBB30_11:
	andi	r24, 1
	cpi	r24, 0
	breq	.LBB30_13
	adiw	r26, 1
	movw	r30, r12
	rjmp	.LBB30_14
.LBB30_13:
	movw	r24, r8
	movw	r22, r26
	movw	r10, r26
	call	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE6removeCsetabfk05V8c_7library
	movw	r26, r10
	movw	r30, r12
	ldd	r18, Z+11
	ldd	r19, Z+12
.LBB30_14:
	cp	r26, r18
	cpc	r27, r19
	brsh	.LBB30_15
	rjmp	.LBB30_6
.LBB30_15:
	cp	r18, r14
	cpc	r19, r15
	brsh	.LBB30_18
	mov	r17, r1
	rjmp	.LBB30_48
.LBB30_17:
	movw	r30, r8
	ldd	r22, Z+6
	ldd	r23, Z+7
	ldd	r14, Z+17
	ldd	r15, Z+18
	ldi	r16, 0
	ldi	r17, 0
	rjmp	.LBB30_43
.LBB30_18:
	movw	r30, r8
	ldd	r14, Z+17
	ldd	r15, Z+18
	ldd	r22, Z+6
	ldd	r23, Z+7
	cp	r14, r22
	cpc	r15, r23
	brlo	.LBB30_20
	movw	r24, r22
	rjmp	.LBB30_21
.LBB30_20:
	ldi	r24, 0
	ldi	r25, 0
.LBB30_21:
	movw	r20, r14
	sub	r20, r24
	sbc	r21, r25
	cp	r20, r22
	cpc	r21, r23
	brlo	.LBB30_22
	rjmp	.LBB30_51
.LBB30_22:
	ldi	r16, 0
	ldi	r17, 0
	cpi	r18, 1
	cpc	r19, r1
	brne	.LBB30_23
	rjmp	.LBB30_43
.LBB30_23:
	movw	r30, r8
	ldd	r24, Z+4
	ldd	r25, Z+5
	lsl	r20
	rol	r21
	lsl	r20
	rol	r21
	lsl	r20
	rol	r21
	add	r20, r24
	adc	r21, r25
	movw	r30, r20
	ldd	r10, Z+6
	ldd	r11, Z+7
	ldd	r12, Z+4
	ldd	r13, Z+5
	movw	r30, r14
	lsl	r30
	rol	r31
	lsl	r30
	rol	r31
	lsl	r30
	rol	r31
	add	r30, r24
	adc	r31, r25
	adiw	r30, 12
	ldi	r26, 1
	ldi	r27, 0
.LBB30_24:
	movw	r20, r14
	add	r20, r26
	adc	r21, r27
	cp	r20, r22
	cpc	r21, r23
	ldi	r24, 0
	ldi	r25, 0
	movw	r6, r24
	brlo	.LBB30_26
	movw	r6, r22
.LBB30_26:
	sub	r20, r6
	sbc	r21, r7
	cp	r20, r22
	cpc	r21, r23
	brlo	.LBB30_27
	rjmp	.LBB30_51
.LBB30_27:
	lsl	r6
	rol	r7
	lsl	r6
	rol	r7
	lsl	r6
	rol	r7
	movw	r2, r30
	movw	r24, r30
	sub	r24, r6
	sbc	r25, r7
	movw	r30, r24
	ldd	r6, Z+2
	ldd	r7, Z+3
	ldi	r20, 1
	cp	r6, r10
	cpc	r7, r11
	ldi	r21, 1
	brlo	.LBB30_29
	mov	r21, r1
.LBB30_29:
	movw	r30, r24
	ld	r4, Z
	ldd	r5, Z+1
	cp	r4, r12
	cpc	r5, r13
	ldi	r24, 1
	brlo	.LBB30_31
	mov	r24, r1
.LBB30_31:
	cp	r10, r6
	cpc	r11, r7
	movw	r30, r2
	breq	.LBB30_33
	mov	r24, r21
.LBB30_33:
	cpi	r24, 0
	movw	r2, r26
	brne	.LBB30_35
	movw	r2, r16
.LBB30_35:
	cp	r12, r4
	cpc	r13, r5
	cpc	r10, r6
	cpc	r11, r7
	brlo	.LBB30_37
	mov	r20, r1
.LBB30_37:
	cpi	r20, 0
	brne	.LBB30_39
	movw	r10, r6
.LBB30_39:
	cpi	r20, 0
	brne	.LBB30_41
	movw	r12, r4
.LBB30_41:
	adiw	r30, 8
	adiw	r26, 1
	cp	r18, r26
	cpc	r19, r27
	movw	r16, r2
	breq	.LBB30_42
	rjmp	.LBB30_24
.LBB30_42:
	movw	r16, r2
.LBB30_43:
	add	r14, r16
	adc	r15, r17
	cp	r14, r22
	cpc	r15, r23
	brlo	.LBB30_45
	movw	r24, r22
	rjmp	.LBB30_46
.LBB30_45:
	ldi	r24, 0
	ldi	r25, 0
.LBB30_46:
	sub	r14, r24
	sbc	r15, r25
	cp	r14, r22
	cpc	r15, r23
	brlo	.LBB30_47
	rjmp	.LBB30_52
.LBB30_47:
	movw	r30, r8
	ldd	r24, Z+4
	ldd	r25, Z+5
	movw	r4, r30
	lsl	r14
	rol	r15
	lsl	r14
	rol	r15
	lsl	r14
	rol	r15
	add	r14, r24
	adc	r15, r25
	movw	r30, r14
	ldd	r14, Z+2
	ldd	r15, Z+3
	ld	r6, Z
	ldd	r7, Z+1
	ldd	r10, Z+6
	ldd	r11, Z+7
	ldd	r12, Z+4
	ldd	r13, Z+5
	movw	r24, r8
	movw	r22, r16
	call	_RNvMNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap5queueINtB2_5QueuehE6removeCsetabfk05V8c_7library
	movw	r30, r4
	ldd	r24, Z+28
	ldd	r25, Z+29
	ldd	r18, Z+30
	ldd	r19, Z+31
	sub	r24, r12
	sbc	r25, r13
	sbc	r18, r10
	sbc	r19, r11
	std	Z+29, r25
	std	Z+28, r24
	std	Z+31, r19
	std	Z+30, r18
	ldi	r17, 1
.LBB30_48:
	movw	r24, r8
	call	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library
	ldd	r26, Y+1
	ldd	r27, Y+2
	movw	r30, r26
	std	Z+8, r11
	std	Z+7, r10
	std	Z+6, r13
	std	Z+5, r12
	std	Z+4, r15
	std	Z+3, r14
	std	Z+2, r7
	std	Z+1, r6
	st	X, r17
.LBB30_49:
	adiw	r28, 2
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB30_50:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.LBB30_51:
	movw	r24, r20
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.LBB30_52:
	movw	r24, r14
	call	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check
.Lfunc_end30:
	.size	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE6extendCsetabfk05V8c_7library, .Lfunc_end30-_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE6extendCsetabfk05V8c_7library

	.section	.text._RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner4make,"ax",@progbits
	.p2align	1
	.type	_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner4make,@function
_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner4make:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 108
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r6, r20
	movw	r10, r24
	movw	r12, r22
	movw	r30, r22
	ldd	r14, Z+11
	ldd	r15, Z+12
	ldd	r18, Z+9
	ldd	r19, Z+10
	ldi	r20, 0
	ldi	r21, 0
	ldi	r22, 1
	cpi	r18, 8
	cpc	r19, r1
	cpc	r14, r20
	cpc	r15, r21
	brlo	.LBB31_2
	mov	r22, r1
.LBB31_2:
	andi	r22, 1
	cpi	r22, 0
	breq	.LBB31_4
	ldi	r26, 29
	ldi	r27, 0
	rjmp	.LBB31_13
.LBB31_4:
	ldi	r30, 1
	ldi	r31, 0
	ldi	r17, 1
	cp	r18, r1
	cpc	r19, r1
	cpc	r14, r30
	cpc	r15, r31
	brlo	.LBB31_6
	mov	r17, r1
.LBB31_6:
	cpi	r17, 0
	movw	r22, r18
	brne	.LBB31_8
	movw	r22, r20
.LBB31_8:
	cpi	r17, 0
	movw	r20, r14
	brne	.LBB31_10
	movw	r20, r30
.LBB31_10:
	subi	r22, 1
	sbci	r23, 0
	sbci	r20, 0
	sbci	r21, 0
	cp	r20, r1
	cpc	r21, r1
	breq	.LBB31_11
	rjmp	.LBB31_12
.LBB31_11:
	movw	r20, r22
	lsr	r21
	ror	r20
	or	r20, r22
	or	r21, r23
	movw	r22, r20
	lsr	r23
	ror	r22
	lsr	r23
	ror	r22
	or	r22, r20
	or	r23, r21
	movw	r30, r22
	swap	r31
	swap	r30
	andi	r30, 15
	eor	r30, r31
	andi	r31, 15
	eor	r30, r31
	or	r30, r22
	or	r31, r23
	movw	r20, r30
	mov	r20, r21
	clr	r21
	or	r20, r30
	or	r21, r31
	com	r20
	com	r21
	movw	r22, r20
	lsr	r23
	ror	r22
	andi	r22, 85
	andi	r23, 85
	sub	r20, r22
	sbc	r21, r23
	movw	r22, r20
	andi	r22, 51
	andi	r23, 51
	lsr	r21
	ror	r20
	lsr	r21
	ror	r20
	andi	r20, 51
	andi	r21, 51
	add	r20, r22
	adc	r21, r23
	movw	r22, r20
	swap	r23
	swap	r22
	andi	r22, 15
	eor	r22, r23
	andi	r23, 15
	eor	r22, r23
	add	r22, r20
	adc	r23, r21
	andi	r22, 15
	andi	r23, 15
	movw	r26, r22
	mov	r26, r27
	clr	r27
	add	r26, r22
	adc	r27, r23
	andi	r27, 0
	adiw	r26, 16
	rjmp	.LBB31_13
.LBB31_12:
	movw	r22, r20
	lsr	r23
	ror	r22
	or	r22, r20
	or	r23, r21
	movw	r20, r22
	lsr	r21
	ror	r20
	lsr	r21
	ror	r20
	or	r20, r22
	or	r21, r23
	movw	r22, r20
	swap	r23
	swap	r22
	andi	r22, 15
	eor	r22, r23
	andi	r23, 15
	eor	r22, r23
	or	r22, r20
	or	r23, r21
	movw	r20, r22
	mov	r20, r21
	clr	r21
	or	r20, r22
	or	r21, r23
	com	r20
	com	r21
	movw	r22, r20
	lsr	r23
	ror	r22
	andi	r22, 85
	andi	r23, 85
	sub	r20, r22
	sbc	r21, r23
	movw	r22, r20
	andi	r22, 51
	andi	r23, 51
	lsr	r21
	ror	r20
	lsr	r21
	ror	r20
	andi	r20, 51
	andi	r21, 51
	add	r20, r22
	adc	r21, r23
	movw	r22, r20
	swap	r23
	swap	r22
	andi	r22, 15
	eor	r22, r23
	andi	r23, 15
	eor	r22, r23
	add	r22, r20
	adc	r23, r21
	andi	r22, 15
	andi	r23, 15
	movw	r26, r22
	mov	r26, r27
	clr	r27
	add	r26, r22
	adc	r27, r23
	andi	r27, 0
.LBB31_13:
	ldi	r20, 255
	ldi	r21, 255
	cpi	r26, 0
	breq	.LBB31_16
	mov	r31, r26
	movw	r22, r20
.LBB31_15:
	lsr	r23
	ror	r22
	ror	r21
	ror	r20
	dec	r31
	cpi	r31, 0
	brne	.LBB31_15
	rjmp	.LBB31_17
.LBB31_16:
	movw	r22, r20
.LBB31_17:
	subi	r20, 255
	sbci	r21, 255
	sbci	r22, 255
	sbci	r23, 255
	ldi	r31, 1
	cp	r18, r20
	cpc	r19, r21
	cpc	r14, r22
	cpc	r15, r23
	brne	.LBB31_19
	mov	r31, r1
.LBB31_19:
	andi	r31, 1
	cpi	r31, 0
	breq	.LBB31_20
	rjmp	.LBB31_35
.LBB31_20:
	movw	r30, r12
	ldd	r22, Z+3
	ldd	r23, Z+4
	ldi	r20, 0
	ldi	r21, 0
	movw	r16, r22
	subi	r16, 1
	sbci	r17, 0
	movw	r8, r20
	sbci	r20, 0
	sbci	r21, 0
	lsr	r15
	ror	r14
	ror	r19
	ror	r18
	ldi	r31, 1
	cp	r16, r18
	cpc	r17, r19
	cpc	r20, r14
	cpc	r21, r15
	brsh	.LBB31_22
	mov	r31, r1
.LBB31_22:
	andi	r31, 1
	cpi	r31, 0
	breq	.LBB31_23
	rjmp	.LBB31_35
.LBB31_23:
	movw	r30, r12
	ldd	r24, Z+5
	ldd	r25, Z+6
	movw	r18, r24
	subi	r18, 1
	sbci	r19, 1
	ldi	r20, -1
	cp	r18, r1
	cpc	r19, r20
	brsh	.LBB31_24
	rjmp	.LBB31_35
.LBB31_24:
	movw	r30, r12
	ldd	r18, Z+15
	ldd	r19, Z+16
	ldd	r4, Z+13
	ldd	r5, Z+14
	ldi	r20, 1
	cp	r4, r1
	cpc	r5, r1
	movw	r30, r8
	cpc	r18, r30
	cpc	r19, r31
	breq	.LBB31_26
	mov	r20, r1
.LBB31_26:
	andi	r20, 1
	cpi	r20, 0
	breq	.LBB31_27
	rjmp	.LBB31_35
.LBB31_27:
	ldi	r20, 1
	cp	r4, r24
	cpc	r5, r25
	movw	r30, r8
	cpc	r18, r30
	cpc	r19, r31
	brlo	.LBB31_29
	mov	r20, r1
.LBB31_29:
	andi	r20, 1
	cpi	r20, 0
	breq	.LBB31_30
	rjmp	.LBB31_35
.LBB31_30:
	movw	r30, r12
	ldd	r20, Z+2
	std	Y+21, r20
	ldd	r20, Z+1
	std	Y+22, r20
	ld	r20, Z
	in	r0, 63
	adiw	r28, 17
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 17
	out	63, r0
	in	r0, 63
	adiw	r28, 15
	std	Y+63, r23
	std	Y+62, r22
	sbiw	r28, 15
	out	63, r0
	ldi	r24, 32
	sub	r24, r26
	in	r0, 63
	adiw	r28, 19
	std	Y+62, r24
	sbiw	r28, 19
	out	63, r0
	in	r0, 63
	adiw	r28, 11
	std	Y+63, r5
	std	Y+62, r4
	sbiw	r28, 11
	out	63, r0
	in	r0, 63
	adiw	r28, 13
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 13
	out	63, r0
	cpi	r20, 1
	breq	.LBB31_31
	rjmp	.LBB31_35
.LBB31_31:
	in	r0, 63
	adiw	r28, 18
	ldd	r2, Y+62
	ldd	r3, Y+63
	sbiw	r28, 18
	out	63, r0
	mov	r22, r3
	mov	r23, r1
	mov	r18, r1
	mov	r19, r1
	ldi	r24, 1
	cp	r3, r1
	cpc	r1, r1
	cpc	r18, r8
	cpc	r19, r9
	cpc	r8, r8
	cpc	r9, r9
	cpc	r8, r8
	cpc	r9, r9
	breq	.LBB31_33
	mov	r24, r1
.LBB31_33:
	andi	r24, 1
	cpi	r24, 0
	breq	.LBB31_34
	rjmp	.LBB31_69
.LBB31_34:
	in	r0, 63
	adiw	r28, 16
	ldd	r14, Y+62
	ldd	r15, Y+63
	sbiw	r28, 16
	out	63, r0
	in	r0, 63
	adiw	r28, 12
	ldd	r8, Y+62
	ldd	r9, Y+63
	sbiw	r28, 12
	out	63, r0
	in	r0, 63
	adiw	r28, 14
	ldd	r12, Y+62
	ldd	r13, Y+63
	sbiw	r28, 14
	out	63, r0
	mov	r24, r13
	mov	r25, r1
	mov	r17, r14
	mov	r16, r1
	or	r16, r24
	or	r17, r25
	ldi	r24, 0
	ldi	r25, 1
	std	Y+20, r23
	std	Y+19, r22
	call	__udivmodhi4
	cp	r22, r16
	cpc	r23, r17
	brlo	.LBB31_35
	rjmp	.LBB31_38
.LBB31_35:
	ldi	r17, 1
	movw	r26, r10
.LBB31_36:
	movw	r30, r26
	std	Z+1, r17
.LBB31_37:
	st	X, r17
	subi	r28, 148
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB31_38:
	std	Y+14, r9
	std	Y+13, r8
	std	Y+16, r13
	std	Y+15, r12
	std	Y+18, r17
	std	Y+17, r16
	mov	r12, r15
	mov	r13, r2
	movw	r20, r12
	lsl	r20
	rol	r21
	lsl	r20
	rol	r21
	lsl	r20
	rol	r21
	movw	r30, r6
	ldd	r18, Z+2
	ldd	r19, Z+3
	cp	r18, r20
	cpc	r19, r21
	movw	r26, r10
	brsh	.LBB31_39
	rjmp	.LBB31_42
.LBB31_39:
	sub	r18, r20
	sbc	r19, r21
	movw	r30, r6
	std	Z+3, r19
	std	Z+2, r18
	ld	r8, Z
	ldd	r9, Z+1
	movw	r24, r8
	add	r24, r20
	adc	r25, r21
	std	Y+12, r25
	std	Y+11, r24
	std	Z+1, r25
	st	Z, r24
	cp	r12, r1
	cpc	r13, r1
	breq	.LBB31_41
	movw	r24, r8
	mov	r22, r1
	movw	r16, r18
	call	memset
	movw	r18, r16
	movw	r26, r10
.LBB31_41:
	std	Y+8, r9
	std	Y+7, r8
	ldd	r20, Y+17
	ldd	r21, Y+18
	lsl	r20
	rol	r21
	lsl	r20
	rol	r21
	cp	r18, r20
	cpc	r19, r21
	brsh	.LBB31_44
.LBB31_42:
	ldi	r24, 2
.LBB31_43:
	movw	r30, r26
	std	Z+1, r24
	ldi	r17, 1
	rjmp	.LBB31_37
.LBB31_44:
	sub	r18, r20
	sbc	r19, r21
	movw	r30, r6
	std	Y+10, r19
	std	Y+9, r18
	std	Z+3, r19
	std	Z+2, r18
	ldd	r24, Y+11
	ldd	r25, Y+12
	movw	r18, r24
	add	r18, r20
	adc	r19, r21
	std	Y+6, r19
	std	Y+5, r18
	std	Z+1, r19
	st	Z, r18
	ldd	r18, Y+17
	ldd	r19, Y+18
	cp	r18, r1
	cpc	r19, r1
	breq	.LBB31_46
	mov	r22, r1
	call	memset
.LBB31_46:
	mov	r24, r3
	andi	r24, 31
	ldi	r20, 0
	ldi	r21, 0
	ldi	r16, 1
	ldi	r17, 0
	cpi	r24, 0
	breq	.LBB31_49
	ldi	r22, 0
	ldi	r23, 0
	mov	r25, r24
.LBB31_48:
	lsl	r16
	rol	r17
	rol	r22
	rol	r23
	dec	r25
	cpi	r25, 0
	brne	.LBB31_48
	rjmp	.LBB31_50
.LBB31_49:
	movw	r22, r20
.LBB31_50:
	mov	r5, r1
	cpi	r24, 3
	ldi	r24, 1
	brlo	.LBB31_52
	mov	r24, r5
.LBB31_52:
	mov	r18, r24
	clr	r19
	mov	r25, r23
	lsr	r25
	std	Y+4, r23
	std	Y+3, r22
	mov	r24, r22
	ror	r24
	mov	r9, r17
	ror	r9
	mov	r8, r16
	ror	r8
	lsr	r25
	ror	r24
	ror	r9
	ror	r8
	lsr	r25
	ror	r24
	ror	r9
	ror	r8
	add	r8, r18
	adc	r9, r19
	adc	r24, r20
	adc	r25, r21
	movw	r22, r8
	movw	r18, r12
	call	__mulsi3
	cp	r22, r1
	cpc	r23, r1
	ldi	r18, 1
	ldi	r19, 0
	cpc	r24, r18
	cpc	r25, r19
	ldi	r24, 1
	brsh	.LBB31_54
	mov	r24, r5
.LBB31_54:
	andi	r24, 1
	cpi	r24, 0
	movw	r26, r10
	ldd	r24, Y+9
	ldd	r25, Y+10
	breq	.LBB31_55
	rjmp	.LBB31_42
.LBB31_55:
	cp	r24, r22
	cpc	r25, r23
	brsh	.LBB31_56
	rjmp	.LBB31_42
.LBB31_56:
	sub	r24, r22
	sbc	r25, r23
	movw	r30, r6
	std	Z+3, r25
	std	Z+2, r24
	ldd	r18, Y+5
	ldd	r19, Y+6
	add	r18, r22
	adc	r19, r23
	std	Z+1, r19
	st	Z, r18
	cp	r22, r22
	cpc	r23, r23
	brsh	.LBB31_57
	rjmp	.LBB31_66
.LBB31_57:
	std	Y+2, r19
	std	Y+1, r18
	std	Y+10, r25
	std	Y+9, r24
	cp	r8, r1
	cpc	r9, r1
	brne	.LBB31_58
	rjmp	.LBB31_59
.LBB31_58:
	movw	r30, r8
	sbiw	r30, 1
	movw	r24, r8
	com	r24
	com	r25
	and	r24, r30
	and	r25, r31
	movw	r18, r24
	lsr	r19
	ror	r18
	andi	r18, 85
	andi	r19, 85
	sub	r24, r18
	sbc	r25, r19
	movw	r30, r24
	andi	r30, 51
	andi	r31, 51
	lsr	r25
	ror	r24
	lsr	r25
	ror	r24
	andi	r24, 51
	andi	r25, 51
	add	r24, r30
	adc	r25, r31
	movw	r18, r24
	swap	r19
	swap	r18
	andi	r18, 15
	eor	r18, r19
	andi	r19, 15
	eor	r18, r19
	add	r18, r24
	adc	r19, r25
	andi	r18, 15
	andi	r19, 15
	movw	r24, r18
	mov	r24, r25
	clr	r25
	add	r24, r18
	adc	r25, r19
	andi	r25, 0
	rjmp	.LBB31_60
.LBB31_59:
	ldi	r24, 16
	ldi	r25, 0
.LBB31_60:
	ldi	r20, 0
	ldi	r21, 0
	in	r0, 63
	adiw	r28, 45
	std	Y+63, r21
	std	Y+62, r20
	sbiw	r28, 45
	out	63, r0
	in	r0, 63
	adiw	r28, 43
	std	Y+63, r21
	std	Y+62, r20
	sbiw	r28, 43
	out	63, r0
	in	r0, 63
	adiw	r28, 41
	std	Y+63, r21
	std	Y+62, r20
	sbiw	r28, 41
	out	63, r0
	in	r0, 63
	adiw	r28, 39
	std	Y+63, r21
	std	Y+62, r20
	sbiw	r28, 39
	out	63, r0
	ldd	r18, Y+13
	ldd	r19, Y+14
	in	r0, 63
	adiw	r28, 31
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 31
	out	63, r0
	in	r0, 63
	adiw	r28, 24
	std	Y+63, r17
	std	Y+62, r16
	sbiw	r28, 24
	out	63, r0
	in	r0, 63
	adiw	r28, 30
	std	Y+62, r4
	sbiw	r28, 30
	out	63, r0
	in	r0, 63
	adiw	r28, 28
	std	Y+63, r21
	std	Y+62, r20
	sbiw	r28, 28
	out	63, r0
	in	r0, 63
	adiw	r28, 22
	std	Y+63, r21
	std	Y+62, r20
	sbiw	r28, 22
	out	63, r0
	in	r0, 63
	adiw	r28, 19
	std	Y+63, r9
	std	Y+62, r8
	sbiw	r28, 19
	out	63, r0
	in	r0, 63
	adiw	r28, 17
	std	Y+63, r13
	std	Y+62, r12
	sbiw	r28, 17
	out	63, r0
	ldd	r18, Y+7
	ldd	r19, Y+8
	in	r0, 63
	adiw	r28, 15
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 15
	out	63, r0
	in	r0, 63
	adiw	r28, 13
	std	Y+63, r23
	std	Y+62, r22
	sbiw	r28, 13
	out	63, r0
	ldd	r18, Y+5
	ldd	r19, Y+6
	in	r0, 63
	adiw	r28, 11
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 11
	out	63, r0
	ldd	r18, Y+15
	ldd	r19, Y+16
	in	r0, 63
	adiw	r28, 33
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 33
	out	63, r0
	ldd	r18, Y+3
	ldd	r19, Y+4
	in	r0, 63
	adiw	r28, 26
	std	Y+63, r19
	std	Y+62, r18
	sbiw	r28, 26
	out	63, r0
	in	r0, 63
	adiw	r28, 21
	std	Y+62, r24
	sbiw	r28, 21
	out	63, r0
	in	r0, 63
	adiw	r28, 35
	std	Y+63, r15
	std	Y+62, r14
	sbiw	r28, 35
	out	63, r0
	in	r0, 63
	adiw	r28, 37
	std	Y+63, r3
	std	Y+62, r2
	sbiw	r28, 37
	out	63, r0
	movw	r24, r28
	subi	r24, 183
	sbci	r25, 255
	movw	r2, r24
	call	_RNvMs_NtCs1uBI3xg6pgG_14mumhors_scheme6bitmapINtB4_6BitmapINtNtNtB4_6select8one_pass7OnePasshEE14add_fresh_rowsCsetabfk05V8c_7library
	in	r0, 63
	adiw	r28, 19
	ldd	r16, Y+62
	ldd	r17, Y+63
	sbiw	r28, 19
	out	63, r0
	in	r0, 63
	adiw	r28, 17
	ldd	r8, Y+62
	ldd	r9, Y+63
	sbiw	r28, 17
	out	63, r0
	in	r0, 63
	adiw	r28, 15
	ldd	r4, Y+62
	ldd	r5, Y+63
	sbiw	r28, 15
	out	63, r0
	in	r0, 63
	adiw	r28, 13
	ldd	r12, Y+62
	ldd	r13, Y+63
	sbiw	r28, 13
	out	63, r0
	in	r0, 63
	adiw	r28, 21
	ldd	r24, Y+62
	sbiw	r28, 21
	out	63, r0
	std	Y+15, r24
	in	r0, 63
	adiw	r28, 11
	ldd	r14, Y+62
	ldd	r15, Y+63
	sbiw	r28, 11
	out	63, r0
	movw	r30, r2
	adiw	r30, 11
	movw	r24, r28
	adiw	r24, 48
	ldi	r20, 25
	ldi	r21, 0
	movw	r22, r30
	call	memcpy
	cp	r14, r1
	cpc	r15, r1
	movw	r26, r10
	brne	.LBB31_61
	rjmp	.LBB31_66
.LBB31_61:
	movw	r24, r28
	adiw	r24, 23
	movw	r22, r28
	subi	r22, 208
	sbci	r23, 255
	ldi	r20, 25
	ldi	r21, 0
	call	memcpy
	mov	r20, r13
	mov	r21, r4
	mov	r22, r5
	mov	r23, r1
	mov	r25, r8
	mov	r24, r1
	mov	r19, r1
	mov	r18, r1
	or	r24, r22
	or	r25, r23
	or	r18, r20
	or	r19, r21
	mov	r20, r9
	mov	r21, r16
	ldd	r22, Y+22
	cpi	r22, 0
	brne	.LBB31_62
	rjmp	.LBB31_67
.LBB31_62:
	ldd	r30, Y+17
	ldd	r31, Y+18
	ldd	r26, Y+19
	ldd	r27, Y+20
	muls	r30, r27
	mov	r22, r0
	clr	r1
	mul	r30, r26
	mov	r23, r0
	mov	r30, r1
	clr	r1
	add	r30, r22
	muls	r31, r26
	clr	r1
	mov	r22, r0
	add	r22, r30
	mov	r30, r22
	clr	r31
	mov	r31, r30
	clr	r30
	mov	r22, r23
	clr	r23
	or	r22, r30
	or	r23, r31
	movw	r26, r22
	andi	r26, 7
	andi	r27, 0
	ldi	r30, 1
	cp	r26, r1
	cpc	r27, r1
	brne	.LBB31_64
	mov	r30, r1
.LBB31_64:
	clr	r31
	lsr	r23
	ror	r22
	lsr	r23
	ror	r22
	lsr	r23
	ror	r22
	add	r22, r30
	adc	r23, r31
	ldd	r26, Y+21
	mov	r30, r26
	clr	r31
	muls	r22, r31
	mov	r30, r0
	clr	r1
	mul	r22, r26
	mov	r22, r0
	mov	r31, r1
	clr	r1
	add	r31, r30
	muls	r23, r26
	clr	r1
	mov	r23, r0
	add	r23, r31
	mov	r30, r23
	clr	r31
	mov	r31, r30
	clr	r30
	mov	r8, r22
	clr	r9
	or	r8, r30
	or	r9, r31
	ldd	r22, Y+9
	ldd	r23, Y+10
	cp	r22, r8
	cpc	r23, r9
	brlo	.LBB31_65
	rjmp	.LBB31_68
.LBB31_65:
	ldi	r24, 2
	movw	r26, r10
	rjmp	.LBB31_43
.LBB31_66:
	ldi	r17, 1
	rjmp	.LBB31_36
.LBB31_67:
	sts	_RNvCsetabfk05V8c_7library5STATE+135, r19
	sts	_RNvCsetabfk05V8c_7library5STATE+134, r18
	ldd	r18, Y+15
	sts	_RNvCsetabfk05V8c_7library5STATE+141, r18
	sts	_RNvCsetabfk05V8c_7library5STATE+133, r12
	sts	_RNvCsetabfk05V8c_7library5STATE+132, r15
	sts	_RNvCsetabfk05V8c_7library5STATE+131, r14
	ldi	r18, 0
	ldi	r19, 0
	sts	_RNvCsetabfk05V8c_7library5STATE+130, r19
	sts	_RNvCsetabfk05V8c_7library5STATE+129, r18
	sts	_RNvCsetabfk05V8c_7library5STATE+137, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+136, r24
	sts	_RNvCsetabfk05V8c_7library5STATE+139, r21
	sts	_RNvCsetabfk05V8c_7library5STATE+138, r20
	sts	_RNvCsetabfk05V8c_7library5STATE+140, r17
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+142)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+142)
	movw	r22, r28
	subi	r22, 233
	sbci	r23, 255
	ldi	r20, 25
	ldi	r21, 0
	call	memcpy
	ldd	r24, Y+17
	ldd	r25, Y+18
	sts	_RNvCsetabfk05V8c_7library5STATE+172, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+171, r24
	ldd	r24, Y+11
	ldd	r25, Y+12
	sts	_RNvCsetabfk05V8c_7library5STATE+170, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+169, r24
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+1)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+1)
	sts	_RNvCsetabfk05V8c_7library5STATE+168, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+167, r24
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+129)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+129)
	movw	r26, r10
	movw	r30, r26
	std	Z+2, r25
	std	Z+1, r24
	mov	r17, r1
	rjmp	.LBB31_37
.LBB31_68:
	sub	r22, r8
	sbc	r23, r9
	movw	r30, r6
	std	Z+3, r23
	std	Z+2, r22
	ldd	r6, Y+1
	ldd	r7, Y+2
	movw	r22, r6
	add	r22, r8
	adc	r23, r9
	std	Z+1, r23
	st	Z, r22
	sts	_RNvCsetabfk05V8c_7library5STATE+137, r21
	sts	_RNvCsetabfk05V8c_7library5STATE+136, r20
	sts	_RNvCsetabfk05V8c_7library5STATE+135, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+134, r24
	sts	_RNvCsetabfk05V8c_7library5STATE+133, r19
	sts	_RNvCsetabfk05V8c_7library5STATE+132, r18
	ldd	r24, Y+15
	sts	_RNvCsetabfk05V8c_7library5STATE+139, r24
	sts	_RNvCsetabfk05V8c_7library5STATE+131, r12
	sts	_RNvCsetabfk05V8c_7library5STATE+130, r15
	sts	_RNvCsetabfk05V8c_7library5STATE+129, r14
	sts	_RNvCsetabfk05V8c_7library5STATE+138, r17
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+140)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+140)
	movw	r22, r28
	subi	r22, 233
	sbci	r23, 255
	ldi	r20, 25
	ldi	r21, 0
	call	memcpy
	sts	_RNvCsetabfk05V8c_7library5STATE+174, r9
	sts	_RNvCsetabfk05V8c_7library5STATE+173, r8
	sts	_RNvCsetabfk05V8c_7library5STATE+172, r7
	sts	_RNvCsetabfk05V8c_7library5STATE+171, r6
	ldd	r24, Y+17
	ldd	r25, Y+18
	sts	_RNvCsetabfk05V8c_7library5STATE+170, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+169, r24
	ldd	r24, Y+11
	ldd	r25, Y+12
	sts	_RNvCsetabfk05V8c_7library5STATE+168, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+167, r24
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+1)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+1)
	sts	_RNvCsetabfk05V8c_7library5STATE+166, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+165, r24
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+175)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+175)
	mov	r17, r1
	ldi	r20, 44
	ldi	r21, 0
	mov	r22, r17
	call	memset
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+129)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+129)
	movw	r26, r10
	movw	r30, r26
	std	Z+2, r25
	std	Z+1, r24
	rjmp	.LBB31_37
.LBB31_69:
	call	_RNvNtNtCs7DjR87V1CM3_4core9panicking11panic_const23panic_const_div_by_zero
.Lfunc_end31:
	.size	_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner4make, .Lfunc_end31-_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner4make

	.section	.text._RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner8is_alias,"ax",@progbits
	.p2align	1
	.type	_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner8is_alias,@function
_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner8is_alias:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 212
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r2, r22
	movw	r30, r24
	ld	r18, Z
	ldd	r19, Z+1
	cp	r18, r1
	cpc	r19, r1
	breq	.LBB32_1
	rjmp	.LBB32_11
.LBB32_1:
	cpi	r20, 36
	cpc	r21, r1
	breq	.LBB32_2
	rjmp	.LBB32_11
.LBB32_2:
	movw	r30, r24
	ldd	r9, Z+29
	ldd	r10, Z+25
	ldd	r11, Z+26
	ldd	r4, Z+38
	ldd	r5, Z+39
	movw	r30, r2
	ldd	r12, Z+34
	ldd	r13, Z+35
	ldd	r16, Z+32
	ldd	r17, Z+33
	movw	r24, r28
	adiw	r24, 5
	ldi	r20, 72
	ldi	r21, 0
	mov	r22, r1
	call	memset
	movw	r18, r10
	cpi	r18, 37
	cpc	r19, r1
	brlo	.LBB32_3
	rjmp	.LBB32_13
.LBB32_3:
	std	Y+4, r17
	std	Y+3, r16
	std	Y+2, r13
	std	Y+1, r12
	movw	r24, r4
	adiw	r24, 32
	movw	r12, r24
	movw	r16, r28
	subi	r16, 179
	sbci	r17, 255
	ldi	r20, 32
	ldi	r21, 0
	movw	r24, r16
	movw	r22, r2
	movw	r2, r18
	call	memcpy
	movw	r20, r28
	subi	r20, 251
	sbci	r21, 255
	movw	r14, r16
	movw	r24, r16
	mov	r8, r9
	mov	r22, r9
	movw	r10, r2
	movw	r18, r2
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct
	mov	r17, r24
	ldi	r16, 1
	eor	r17, r16
	movw	r30, r4
	subi	r30, 160
	sbci	r31, 255
	ldi	r26, 128
	ldi	r27, 0
	movw	r24, r4
.LBB32_4:
	movw	r4, r24
	add	r24, r26
	adc	r25, r27
	sbiw	r26, 32
	movw	r6, r26
	movw	r26, r14
	movw	r2, r30
.LBB32_5:
	ld	r18, Z+
	ld	r19, X
	eor	r19, r18
	st	X+, r19
	cp	r30, r24
	cpc	r31, r25
	brne	.LBB32_5
	movw	r24, r28
	subi	r24, 179
	sbci	r25, 255
	movw	r20, r28
	subi	r20, 251
	sbci	r21, 255
	mov	r22, r8
	movw	r18, r10
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct
	eor	r24, r16
	and	r17, r24
	movw	r30, r2
	sbiw	r30, 32
	movw	r26, r6
	cpi	r26, 32
	cpc	r27, r1
	movw	r24, r4
	brne	.LBB32_4
	cpi	r17, 0
	mov	r18, r1
	brne	.LBB32_8
	rjmp	.LBB32_12
.LBB32_8:
	mov	r24, r8
	cpi	r24, 0
	brne	.LBB32_9
	rjmp	.LBB32_15
.LBB32_9:
	mov	r9, r24
	mov	r22, r9
	clr	r23
	ldi	r24, 0
	ldi	r25, 1
	call	__udivmodhi4
	movw	r16, r10
	cp	r22, r16
	cpc	r23, r17
	brsh	.LBB32_10
	rjmp	.LBB32_14
.LBB32_10:
	movw	r24, r28
	subi	r24, 147
	sbci	r25, 255
	ldi	r20, 72
	ldi	r21, 0
	movw	r14, r24
	mov	r22, r1
	call	memset
	movw	r24, r28
	subi	r24, 75
	sbci	r25, 255
	movw	r22, r28
	subi	r22, 179
	sbci	r23, 255
	ldi	r20, 32
	ldi	r21, 0
	movw	r10, r24
	call	memcpy
	mov	r24, r9
	movw	r22, r12
	movw	r20, r10
	movw	r18, r14
	call	_RINvNtCs1uBI3xg6pgG_14mumhors_scheme7indices6searchNtNtB4_4hash7Blake2sECsetabfk05V8c_7library
	ldi	r18, 1
	ldd	r20, Y+3
	ldd	r21, Y+4
	cp	r22, r20
	cpc	r23, r21
	ldd	r20, Y+1
	ldd	r21, Y+2
	cpc	r24, r20
	cpc	r25, r21
	breq	.LBB32_12
.LBB32_11:
	mov	r18, r1
.LBB32_12:
	mov	r24, r18
	clr	r25
	andi	r24, 1
	andi	r25, 0
	subi	r28, 44
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.LBB32_13:
	ldi	r24, 0
	ldi	r25, 0
	ldi	r20, 36
	ldi	r21, 0
	movw	r22, r18
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.LBB32_14:
	ldi	r24, 49
	ldi	r25, 0
	call	_RNvNtCs7DjR87V1CM3_4core9panicking5panic
.LBB32_15:
	call	_RNvNtNtCs7DjR87V1CM3_4core9panicking11panic_const23panic_const_div_by_zero
.Lfunc_end32:
	.size	_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner8is_alias, .Lfunc_end32-_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner8is_alias

	.section	.text.mumhors_begin,"ax",@progbits
	.globl	mumhors_begin
	.p2align	1
	.type	mumhors_begin,@function
mumhors_begin:
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 73
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r10, r20
	movw	r14, r22
	movw	r12, r24
	lds	r24, _RNvCsetabfk05V8c_7library7IS_BUSY
	cpi	r24, 90
	brne	.LBB33_2
	ldi	r16, 8
	ldi	r17, 0
	rjmp	.LBB33_10
.LBB33_2:
	ldi	r24, 90
	sts	_RNvCsetabfk05V8c_7library7IS_BUSY, r24
	ldi	r24, 0
	ldi	r25, 0
	sts	_RNvCsetabfk05V8c_7library5STATE+247, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+246, r24
	sts	_RNvCsetabfk05V8c_7library5STATE+245, r15
	sts	_RNvCsetabfk05V8c_7library5STATE+244, r14
	sts	_RNvCsetabfk05V8c_7library5STATE, r1
	ldi	r16, 11
	ldi	r17, 0
	cp	r12, r1
	cpc	r13, r1
	brne	.LBB33_3
	rjmp	.LBB33_9
.LBB33_3:
	cp	r14, r1
	cpc	r15, r1
	brne	.LBB33_4
	rjmp	.LBB33_9
.LBB33_4:
	movw	r16, r28
	subi	r16, 255
	sbci	r17, 255
	ldi	r20, 21
	ldi	r21, 0
	movw	r24, r16
	mov	r22, r1
	call	memset
	movw	r24, r12
	movw	r22, r16
	call	_RNvCsetabfk05V8c_7library8read_key
	std	Y+25, r11
	std	Y+24, r10
	std	Y+23, r15
	std	Y+22, r14
	movw	r24, r28
	adiw	r24, 26
	movw	r20, r28
	subi	r20, 234
	sbci	r21, 255
	movw	r22, r16
	call	_RNvMs_NtCsetabfk05V8c_7library6deviceNtB4_12EitherSigner4make
	ldd	r24, Y+26
	cpi	r24, 1
	brne	.LBB33_6
	ldd	r15, Y+27
	rjmp	.LBB33_8
.LBB33_6:
	ldd	r24, Y+24
	ldd	r25, Y+25
	sub	r10, r24
	sbc	r11, r25
	sts	_RNvCsetabfk05V8c_7library5STATE+247, r11
	sts	_RNvCsetabfk05V8c_7library5STATE+246, r10
	ldd	r22, Y+27
	ldd	r23, Y+28
	ldd	r18, Y+20
	ldd	r19, Y+21
	ldd	r16, Y+18
	ldd	r17, Y+19
	ldd	r20, Y+8
	ldd	r21, Y+9
	movw	r24, r28
	adiw	r24, 26
	movw	r12, r24
	call	_RNvMs0_NtCsetabfk05V8c_7library6deviceNtB5_6Device5begin
	ldd	r15, Y+27
	ldd	r17, Y+26
	cpi	r17, 2
	breq	.LBB33_8
	movw	r30, r12
	adiw	r30, 2
	movw	r24, r28
	adiw	r24, 51
	ldi	r20, 23
	ldi	r21, 0
	movw	r12, r24
	movw	r22, r30
	movw	r10, r20
	call	memcpy
	sts	_RNvCsetabfk05V8c_7library5STATE+220, r15
	sts	_RNvCsetabfk05V8c_7library5STATE+219, r17
	ldi	r24, lo8(_RNvCsetabfk05V8c_7library5STATE+221)
	ldi	r25, hi8(_RNvCsetabfk05V8c_7library5STATE+221)
	movw	r22, r12
	movw	r20, r10
	call	memcpy
	ldi	r24, 1
	sts	_RNvCsetabfk05V8c_7library5STATE, r24
	mov	r15, r1
.LBB33_8:
	mov	r16, r15
	clr	r17
.LBB33_9:
	call	_RNvCsetabfk05V8c_7library4seal
	sts	_RNvCsetabfk05V8c_7library7IS_BUSY, r1
.LBB33_10:
	movw	r24, r16
	subi	r28, 183
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	ret
.Lfunc_end33:
	.size	mumhors_begin, .Lfunc_end33-mumhors_begin

	.section	.text.mumhors_send,"ax",@progbits
	.globl	mumhors_send
	.p2align	1
	.type	mumhors_send,@function
mumhors_send:
	ldi	r18, 1
	call	_RNvCsetabfk05V8c_7library4sign
	ret
.Lfunc_end34:
	.size	mumhors_send, .Lfunc_end34-mumhors_send

	.section	.text.mumhors_sign,"ax",@progbits
	.globl	mumhors_sign
	.p2align	1
	.type	mumhors_sign,@function
mumhors_sign:
	mov	r18, r1
	call	_RNvCsetabfk05V8c_7library4sign
	ret
.Lfunc_end35:
	.size	mumhors_sign, .Lfunc_end35-mumhors_sign

	.section	.text.unlikely._RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail,@function
_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end36:
	.size	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail, .Lfunc_end36-_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail

	.section	.text.unlikely._RNvNtCs7DjR87V1CM3_4core9panicking5panic,"ax",@progbits
	.p2align	1
	.type	_RNvNtCs7DjR87V1CM3_4core9panicking5panic,@function
_RNvNtCs7DjR87V1CM3_4core9panicking5panic:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end37:
	.size	_RNvNtCs7DjR87V1CM3_4core9panicking5panic, .Lfunc_end37-_RNvNtCs7DjR87V1CM3_4core9panicking5panic

	.section	.text.unlikely._RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt,"ax",@progbits
	.p2align	1
	.type	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt,@function
_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt:
	call	_RNvCsfgHYwM92fyn_7___rustc17rust_begin_unwind
.Lfunc_end38:
	.size	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt, .Lfunc_end38-_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt

	.section	.text.unlikely._RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check,"ax",@progbits
	.p2align	1
	.type	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check,@function
_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end39:
	.size	_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check, .Lfunc_end39-_RNvNtCs7DjR87V1CM3_4core9panicking18panic_bounds_check

	.section	.text.unlikely._RNvNtNtCs7DjR87V1CM3_4core9panicking11panic_const23panic_const_div_by_zero,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs7DjR87V1CM3_4core9panicking11panic_const23panic_const_div_by_zero,@function
_RNvNtNtCs7DjR87V1CM3_4core9panicking11panic_const23panic_const_div_by_zero:
	call	_RNvNtCs7DjR87V1CM3_4core9panicking9panic_fmt
.Lfunc_end40:
	.size	_RNvNtNtCs7DjR87V1CM3_4core9panicking11panic_const23panic_const_div_by_zero, .Lfunc_end40-_RNvNtNtCs7DjR87V1CM3_4core9panicking11panic_const23panic_const_div_by_zero

	.section	.text._RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum,"ax",@progbits
	.p2align	1
	.type	_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum,@function
_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum:
	movw	r26, r22
	movw	r30, r24
	movw	r20, r26
	swap	r27
	swap	r26
	andi	r26, 15
	eor	r26, r27
	andi	r27, 15
	eor	r26, r27
	cp	r26, r1
	cpc	r27, r1
	breq	.LBB41_3
	mov	r24, r1
	mov	r25, r1
.LBB41_2:
	;APP
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	;NO_APP
	sbiw	r26, 1
	cp	r26, r1
	cpc	r27, r1
	brne	.LBB41_2
	rjmp	.LBB41_4
.LBB41_3:
	mov	r25, r1
	mov	r24, r1
.LBB41_4:
	movw	r26, r20
	andi	r26, 15
	andi	r27, 0
.LBB41_5:
	cp	r26, r1
	cpc	r27, r1
	breq	.LBB41_7
	;APP
	ld	r18, Z+
	add	r25, r18
	adc	r24, r25
	;NO_APP
	sbiw	r26, 1
	rjmp	.LBB41_5
.LBB41_7:
	mov	r18, r25
	clr	r19
	clr	r25
	mov	r25, r24
	clr	r24
	or	r24, r18
	or	r25, r19
	ret
.Lfunc_end41:
	.size	_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum, .Lfunc_end41-_RNvNtCskYF1tL9WPrj_16mumhors_firmware8checksum8checksum

	.section	.text._RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read,"ax",@progbits
	.p2align	1
	.type	_RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read,@function
_RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read:
	;APP
	in	r18, 63
	cli
	;NO_APP
.LBB42_1:
	in	r19, 31
	andi	r19, 2
	cpi	r19, 0
	breq	.LBB42_3
	;APP
	out	63, r18
	;NO_APP
	;APP
	in	r18, 63
	cli
	;NO_APP
	rjmp	.LBB42_1
.LBB42_3:
	out	34, r25
	out	33, r24
	ldi	r24, 1
	out	31, r24
	in	r24, 32
	;APP
	out	63, r18
	;NO_APP
	ret
.Lfunc_end42:
	.size	_RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read, .Lfunc_end42-_RNvXNtCskYF1tL9WPrj_16mumhors_firmware6eepromNtB2_6EepromNtNtCs1uBI3xg6pgG_14mumhors_scheme5store6Eeprom4read

	.section	.text._RNvMs0_NtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_5Short4fill,"ax",@progbits
	.p2align	1
	.type	_RNvMs0_NtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_5Short4fill,@function
_RNvMs0_NtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_5Short4fill:
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	movw	r14, r18
	movw	r16, r24
	call	memcpy
	movw	r24, r16
	adiw	r24, 40
	ldi	r22, lo8(anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16)
	ldi	r23, hi8(anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16)
	ldi	r20, 32
	ldi	r21, 0
	movw	r12, r22
	movw	r10, r20
	call	memcpy
	ldi	r24, 8
	ldi	r25, 107
	movw	r30, r16
	std	Z+43, r25
	std	Z+42, r24
	ldi	r24, 71
	ldi	r25, 230
	std	Z+41, r25
	std	Z+40, r24
	movw	r24, r16
	subi	r24, 184
	sbci	r25, 255
	movw	r22, r12
	movw	r20, r10
	call	memcpy
	movw	r30, r16
	subi	r30, 160
	sbci	r31, 255
	ldi	r24, 124
	ldi	r25, 224
	std	Z+3, r25
	std	Z+2, r24
	ldi	r24, 84
	ldi	r25, 38
	std	Z+1, r25
	st	Z, r24
	subi	r16, 168
	sbci	r17, 255
	ldi	r24, 14
	ldi	r25, 81
	movw	r30, r16
	std	Z+3, r25
	std	Z+2, r24
	ldi	r24, 127
	ldi	r25, 82
	eor	r24, r14
	eor	r25, r15
	std	Z+1, r25
	st	Z, r24
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	ret
.Lfunc_end43:
	.size	_RNvMs0_NtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_5Short4fill, .Lfunc_end43-_RNvMs0_NtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_5Short4fill

	.section	.text._RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct,@function
_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct:
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	sbiw	r28, 32
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	mov	r17, r22
	cp	r18, r1
	cpc	r19, r1
	brne	.LBB44_1
	rjmp	.LBB44_10
.LBB44_1:
	mov	r22, r17
	andi	r22, 7
	ldi	r19, 1
.LBB44_2:
	dec	r22
	brmi	.LBB44_4
	lsl	r19
	rjmp	.LBB44_2
.LBB44_4:
	mov	r30, r17
	neg	r30
	andi	r30, 15
	ldi	r22, 255
	ldi	r23, 255
.LBB44_5:
	dec	r30
	brmi	.LBB44_7
	lsr	r23
	ror	r22
	rjmp	.LBB44_5
.LBB44_7:
	sbiw	r24, 2
	lsr	r17
	lsr	r17
	lsr	r17
	mov	r15, r18
	movw	r30, r24
	ldi	r16, 1
	movw	r26, r20
	;APP
.Ltmp10:
	add	r30, r17
	adc	r31, r1
	mul	r16, r19
	mov	r16, r0
	or	r16, r1
	tst	r1
	breq	.Ltmp11
	adiw	r30, 1
.Ltmp11:
	ldd	r0, Z+2
	mul	r0, r16
	mov	r24, r1
	ldd	r0, Z+1
	mul	r0, r16
	or	r24, r0
	mov	r25, r1
	ld	r0, Z
	mul	r0, r16
	or	r25, r0
	clr	r1
	and	r24, r22
	and	r25, r23
	st	X+, r24
	st	X+, r25
	dec	r15
	brne	.Ltmp10
	;NO_APP
	movw	r22, r28
	subi	r22, 255
	sbci	r23, 255
	mov	r19, r18
	;APP
	movw	r30, r22
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	st	Z+, r1
	movw	r26, r20
.Ltmp12:
	ld	r24, X+
	ld	r25, X+
	ldi	r18, 1
	sbrc	r24, 6
	ldi	r18, 4
	sbrc	r24, 5
	lsl	r18
	sbrc	r24, 7
	swap	r18
	mov	r30, r24
	andi	r30, 31
	clr	r31
	add	r30, r22
	adc	r31, r23
	ld	r0, Z
	or	r18, r0
	st	Z, r18
	cp	r18, r0
	brne	.Ltmp13
	movw	r30, r20
.Ltmp14:
	ld	r0, Z+
	ld	r18, Z+
	cp	r0, r24
	cpc	r18, r25
	brne	.Ltmp14
	cp	r30, r26
	cpc	r31, r27
	brne	.Ltmp15
.Ltmp13:
	dec	r19
	brne	.Ltmp12
.Ltmp15:
	;NO_APP
	cpi	r19, 0
	ldi	r24, 1
	breq	.LBB44_9
	mov	r24, r1
.LBB44_9:
	clr	r25
	adiw	r28, 32
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	ret
.LBB44_10:
	ldi	r24, 51
	ldi	r25, 0
	call	_RNvNtCs7DjR87V1CM3_4core9panicking5panic
.Lfunc_end44:
	.size	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct, .Lfunc_end44-_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr3cut12cut_distinct

	.section	.text._RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long,@function
_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long:
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 200
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	std	Y+4, r17
	std	Y+3, r16
	movw	r12, r18
	movw	r10, r20
	movw	r8, r22
	movw	r14, r24
	movw	r24, r28
	adiw	r24, 9
	ldi	r20, 64
	ldi	r21, 0
	movw	r6, r24
	mov	r22, r1
	call	memset
	movw	r16, r6
	subi	r16, 192
	sbci	r17, 255
	ldi	r22, lo8(anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16)
	ldi	r23, hi8(anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16)
	ldi	r20, 32
	ldi	r21, 0
	movw	r24, r16
	call	memcpy
	ldi	r24, 8
	ldi	r25, 107
	std	Y+2, r17
	std	Y+1, r16
	movw	r30, r16
	std	Z+3, r25
	std	Z+2, r24
	ldi	r24, 71
	ldi	r25, 230
	in	r0, 63
	adiw	r28, 11
	std	Y+63, r25
	std	Y+62, r24
	sbiw	r28, 11
	out	63, r0
	movw	r24, r6
	movw	r22, r14
	movw	r20, r8
	call	memcpy
	movw	r16, r6
	subi	r16, 144
	sbci	r17, 255
	std	Y+8, r7
	std	Y+7, r6
	movw	r24, r6
	subi	r24, 160
	sbci	r25, 255
	std	Y+6, r25
	std	Y+5, r24
	movw	r14, r16
	movw	r2, r8
.LBB45_1:
	ldi	r24, 64
	ldi	r25, 0
	movw	r4, r24
	sub	r4, r8
	sbc	r5, r9
	cp	r4, r12
	cpc	r5, r13
	movw	r6, r4
	brlo	.LBB45_3
	movw	r6, r12
.LBB45_3:
	ldd	r24, Y+7
	ldd	r25, Y+8
	add	r8, r24
	adc	r9, r25
	movw	r24, r8
	movw	r22, r10
	movw	r20, r6
	call	memcpy
	add	r8, r6
	adc	r9, r7
	sub	r4, r6
	sbc	r5, r7
	movw	r24, r8
	mov	r22, r1
	movw	r20, r4
	call	memset
	ldd	r24, Y+5
	ldd	r25, Y+6
	ldi	r22, lo8(anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16)
	ldi	r23, hi8(anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16)
	ldi	r20, 32
	ldi	r21, 0
	call	memcpy
	ldi	r24, 14
	ldi	r25, 81
	movw	r30, r14
	std	Z+3, r25
	std	Z+2, r24
	add	r2, r6
	adc	r3, r7
	movw	r24, r2
	ldi	r18, 127
	ldi	r19, 82
	eor	r24, r18
	eor	r25, r19
	movw	r30, r16
	std	Z+1, r25
	st	Z, r24
	sub	r12, r6
	sbc	r13, r7
	cp	r12, r1
	cpc	r13, r1
	breq	.LBB45_5
	movw	r24, r28
	subi	r24, 119
	sbci	r25, 255
	movw	r22, r28
	subi	r22, 247
	sbci	r23, 255
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr10all_rounds
	add	r10, r6
	adc	r11, r7
	ldi	r24, 0
	ldi	r25, 0
	movw	r8, r24
	rjmp	.LBB45_1
.LBB45_5:
	ldd	r22, Y+7
	ldd	r23, Y+8
	movw	r24, r22
	subi	r24, 136
	sbci	r25, 255
	ldi	r18, 124
	ldi	r19, 224
	movw	r30, r24
	std	Z+3, r19
	std	Z+2, r18
	ldi	r24, 84
	ldi	r25, 38
	in	r0, 63
	subi	r28, 189
	sbci	r29, 255
	std	Y+63, r25
	std	Y+62, r24
	subi	r28, 67
	sbci	r29, 0
	out	63, r0
	movw	r24, r28
	subi	r24, 119
	sbci	r25, 255
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr10all_rounds
	ldi	r20, 32
	ldi	r21, 0
	ldd	r24, Y+3
	ldd	r25, Y+4
	ldd	r22, Y+1
	ldd	r23, Y+2
	call	memcpy
	subi	r28, 56
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	ret
.Lfunc_end45:
	.size	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long, .Lfunc_end45-_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr11digest_long

	.section	.text._RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr10all_rounds,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr10all_rounds,@function
_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr10all_rounds:
	;APP
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	movw	r28, r24
	movw	r30, r22
	ldi	r27, 16
	adiw	r30, 4
	ldd	r2, Z+60
	ldd	r3, Z+61
	ldd	r4, Z+62
	ldd	r5, Z+63
	adiw	r30, 16
	ldd	r6, Z+60
	ldd	r7, Z+61
	ldd	r8, Z+62
	ldd	r9, Z+63
	adiw	r30, 16
	ldd	r10, Z+60
	ldd	r11, Z+61
	ldd	r12, Z+62
	ldd	r13, Z+63
	adiw	r30, 16
	ldd	r14, Z+60
	ldd	r15, Z+61
	ldd	r16, Z+62
	ldd	r17, Z+63
	add	r2, r6
	adc	r3, r7
	adc	r4, r8
	adc	r5, r9
	sbiw	r30, 52
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r14, r2
	eor	r15, r3
	eor	r16, r4
	eor	r17, r5
	add	r10, r16
	adc	r11, r17
	adc	r12, r14
	adc	r13, r15
	eor	r6, r10
	eor	r7, r11
	eor	r8, r12
	eor	r9, r13
	mul	r6, r27
	mov	r6, r0
	mov	r18, r1
	mul	r7, r27
	or	r18, r0
	mov	r7, r1
	mul	r8, r27
	or	r7, r0
	mov	r8, r1
	mul	r9, r27
	or	r8, r0
	or	r6, r1
	add	r2, r7
	adc	r3, r8
	adc	r4, r6
	adc	r5, r18
	ldd	r0, Z+4
	add	r2, r0
	ldd	r0, Z+5
	adc	r3, r0
	ldd	r0, Z+6
	adc	r4, r0
	ldd	r0, Z+7
	adc	r5, r0
	eor	r16, r2
	eor	r17, r3
	eor	r14, r4
	eor	r15, r5
	add	r10, r17
	adc	r11, r14
	adc	r12, r15
	adc	r13, r16
	eor	r7, r10
	eor	r8, r11
	eor	r6, r12
	eor	r18, r13
	mov	r0, r18
	lsl	r0
	rol	r7
	rol	r8
	rol	r6
	rol	r18
	adiw	r30, 8
	ldd	r9, Z+60
	ldd	r19, Z+61
	ldd	r20, Z+62
	ldd	r21, Z+63
	adiw	r30, 16
	ldd	r22, Z+60
	ldd	r23, Z+61
	ldd	r24, Z+62
	ldd	r25, Z+63
	std	Y+16, r8
	std	Y+17, r6
	std	Y+18, r18
	std	Y+19, r7
	adiw	r30, 16
	ldd	r26, Z+60
	ldd	r8, Z+61
	ldd	r6, Z+62
	ldd	r18, Z+63
	std	Y+32, r10
	std	Y+33, r11
	std	Y+34, r12
	std	Y+35, r13
	adiw	r30, 16
	ldd	r7, Z+60
	ldd	r10, Z+61
	ldd	r11, Z+62
	ldd	r12, Z+63
	add	r9, r22
	adc	r19, r23
	adc	r20, r24
	adc	r21, r25
	sbiw	r30, 56
	ldd	r0, Z+8
	add	r9, r0
	ldd	r0, Z+9
	adc	r19, r0
	ldd	r0, Z+10
	adc	r20, r0
	ldd	r0, Z+11
	adc	r21, r0
	eor	r7, r9
	eor	r10, r19
	eor	r11, r20
	eor	r12, r21
	add	r26, r11
	adc	r8, r12
	adc	r6, r7
	adc	r18, r10
	eor	r22, r26
	eor	r23, r8
	eor	r24, r6
	eor	r25, r18
	mul	r22, r27
	mov	r22, r0
	mov	r13, r1
	mul	r23, r27
	or	r13, r0
	mov	r23, r1
	mul	r24, r27
	or	r23, r0
	mov	r24, r1
	mul	r25, r27
	or	r24, r0
	or	r22, r1
	add	r9, r23
	adc	r19, r24
	adc	r20, r22
	adc	r21, r13
	ldd	r0, Z+12
	add	r9, r0
	ldd	r0, Z+13
	adc	r19, r0
	ldd	r0, Z+14
	adc	r20, r0
	ldd	r0, Z+15
	adc	r21, r0
	eor	r11, r9
	eor	r12, r19
	eor	r7, r20
	eor	r10, r21
	add	r26, r12
	adc	r8, r7
	adc	r6, r10
	adc	r18, r11
	eor	r23, r26
	eor	r24, r8
	eor	r22, r6
	eor	r13, r18
	mov	r0, r13
	lsl	r0
	rol	r23
	rol	r24
	rol	r22
	rol	r13
	std	Y+36, r26
	std	Y+37, r8
	std	Y+38, r6
	std	Y+39, r18
	adiw	r30, 12
	ldd	r25, Z+60
	ldd	r26, Z+61
	ldd	r8, Z+62
	ldd	r6, Z+63
	std	Y+52, r12
	std	Y+53, r7
	std	Y+54, r10
	std	Y+55, r11
	adiw	r30, 16
	ldd	r18, Z+60
	ldd	r12, Z+61
	ldd	r7, Z+62
	ldd	r10, Z+63
	std	Y+48, r17
	std	Y+49, r14
	std	Y+50, r15
	std	Y+51, r16
	adiw	r30, 16
	ldd	r11, Z+60
	ldd	r17, Z+61
	ldd	r14, Z+62
	ldd	r15, Z+63
	std	Y+4, r9
	std	Y+5, r19
	std	Y+6, r20
	std	Y+7, r21
	adiw	r30, 16
	ldd	r16, Z+60
	ldd	r9, Z+61
	ldd	r19, Z+62
	ldd	r20, Z+63
	add	r25, r18
	adc	r26, r12
	adc	r8, r7
	adc	r6, r10
	sbiw	r30, 60
	ldd	r0, Z+16
	add	r25, r0
	ldd	r0, Z+17
	adc	r26, r0
	ldd	r0, Z+18
	adc	r8, r0
	ldd	r0, Z+19
	adc	r6, r0
	eor	r16, r25
	eor	r9, r26
	eor	r19, r8
	eor	r20, r6
	add	r11, r19
	adc	r17, r20
	adc	r14, r16
	adc	r15, r9
	eor	r18, r11
	eor	r12, r17
	eor	r7, r14
	eor	r10, r15
	mul	r18, r27
	mov	r18, r0
	mov	r21, r1
	mul	r12, r27
	or	r21, r0
	mov	r12, r1
	mul	r7, r27
	or	r12, r0
	mov	r7, r1
	mul	r10, r27
	or	r7, r0
	or	r18, r1
	add	r25, r12
	adc	r26, r7
	adc	r8, r18
	adc	r6, r21
	ldd	r0, Z+20
	add	r25, r0
	ldd	r0, Z+21
	adc	r26, r0
	ldd	r0, Z+22
	adc	r8, r0
	ldd	r0, Z+23
	adc	r6, r0
	eor	r19, r25
	eor	r20, r26
	eor	r16, r8
	eor	r9, r6
	add	r11, r20
	adc	r17, r16
	adc	r14, r9
	adc	r15, r19
	eor	r12, r11
	eor	r7, r17
	eor	r18, r14
	eor	r21, r15
	mov	r0, r21
	lsl	r0
	rol	r12
	rol	r7
	rol	r18
	rol	r21
	std	Y+56, r20
	std	Y+57, r16
	std	Y+58, r9
	std	Y+59, r19
	adiw	r30, 16
	ldd	r10, Z+60
	ldd	r20, Z+61
	ldd	r16, Z+62
	ldd	r9, Z+63
	std	Y+8, r25
	std	Y+9, r26
	std	Y+10, r8
	std	Y+11, r6
	adiw	r30, 16
	ldd	r19, Z+60
	ldd	r25, Z+61
	ldd	r26, Z+62
	ldd	r8, Z+63
	std	Y+24, r7
	std	Y+25, r18
	std	Y+26, r21
	std	Y+27, r12
	adiw	r30, 16
	ldd	r6, Z+60
	ldd	r7, Z+61
	ldd	r18, Z+62
	ldd	r21, Z+63
	std	Y+40, r11
	std	Y+41, r17
	std	Y+42, r14
	std	Y+43, r15
	adiw	r30, 16
	ldd	r12, Z+60
	ldd	r11, Z+61
	ldd	r17, Z+62
	ldd	r14, Z+63
	add	r10, r19
	adc	r20, r25
	adc	r16, r26
	adc	r9, r8
	sbiw	r30, 63
	sbiw	r30, 1
	ldd	r0, Z+24
	add	r10, r0
	ldd	r0, Z+25
	adc	r20, r0
	ldd	r0, Z+26
	adc	r16, r0
	ldd	r0, Z+27
	adc	r9, r0
	eor	r12, r10
	eor	r11, r20
	eor	r17, r16
	eor	r14, r9
	add	r6, r17
	adc	r7, r14
	adc	r18, r12
	adc	r21, r11
	eor	r19, r6
	eor	r25, r7
	eor	r26, r18
	eor	r8, r21
	mul	r19, r27
	mov	r19, r0
	mov	r15, r1
	mul	r25, r27
	or	r15, r0
	mov	r25, r1
	mul	r26, r27
	or	r25, r0
	mov	r26, r1
	mul	r8, r27
	or	r26, r0
	or	r19, r1
	add	r10, r25
	adc	r20, r26
	adc	r16, r19
	adc	r9, r15
	ldd	r0, Z+28
	add	r10, r0
	ldd	r0, Z+29
	adc	r20, r0
	ldd	r0, Z+30
	adc	r16, r0
	ldd	r0, Z+31
	adc	r9, r0
	eor	r17, r10
	eor	r14, r20
	eor	r12, r16
	eor	r11, r9
	add	r6, r14
	adc	r7, r12
	adc	r18, r11
	adc	r21, r17
	eor	r25, r6
	eor	r26, r7
	eor	r19, r18
	eor	r15, r21
	mov	r0, r15
	lsl	r0
	rol	r25
	rol	r26
	rol	r19
	rol	r15
	std	Y+12, r10
	std	Y+13, r20
	std	Y+14, r16
	std	Y+15, r9
	ldd	r8, Y+40
	ldd	r10, Y+41
	ldd	r20, Y+42
	ldd	r16, Y+43
	add	r2, r24
	adc	r3, r22
	adc	r4, r13
	adc	r5, r23
	ldd	r0, Z+32
	add	r2, r0
	ldd	r0, Z+33
	adc	r3, r0
	ldd	r0, Z+34
	adc	r4, r0
	ldd	r0, Z+35
	adc	r5, r0
	eor	r14, r2
	eor	r12, r3
	eor	r11, r4
	eor	r17, r5
	add	r8, r11
	adc	r10, r17
	adc	r20, r14
	adc	r16, r12
	eor	r24, r8
	eor	r22, r10
	eor	r13, r20
	eor	r23, r16
	mul	r24, r27
	mov	r24, r0
	mov	r9, r1
	mul	r22, r27
	or	r9, r0
	mov	r22, r1
	mul	r13, r27
	or	r22, r0
	mov	r13, r1
	mul	r23, r27
	or	r13, r0
	or	r24, r1
	add	r2, r22
	adc	r3, r13
	adc	r4, r24
	adc	r5, r9
	ldd	r0, Z+36
	add	r2, r0
	ldd	r0, Z+37
	adc	r3, r0
	ldd	r0, Z+38
	adc	r4, r0
	ldd	r0, Z+39
	adc	r5, r0
	eor	r11, r2
	eor	r17, r3
	eor	r14, r4
	eor	r12, r5
	add	r8, r17
	adc	r10, r14
	adc	r20, r12
	adc	r16, r11
	eor	r22, r8
	eor	r13, r10
	eor	r24, r20
	eor	r9, r16
	mov	r0, r9
	lsl	r0
	rol	r22
	rol	r13
	rol	r24
	rol	r9
	std	Y+60, r17
	std	Y+61, r14
	std	Y+62, r12
	std	Y+63, r11
	ldd	r23, Y+4
	ldd	r17, Y+5
	ldd	r14, Y+6
	ldd	r12, Y+7
	std	Y+40, r8
	std	Y+41, r10
	std	Y+42, r20
	std	Y+43, r16
	ldd	r11, Y+24
	ldd	r8, Y+25
	ldd	r10, Y+26
	ldd	r20, Y+27
	std	Y+20, r13
	std	Y+21, r24
	std	Y+22, r9
	std	Y+23, r22
	ldd	r16, Y+48
	ldd	r13, Y+49
	ldd	r24, Y+50
	ldd	r9, Y+51
	add	r23, r11
	adc	r17, r8
	adc	r14, r10
	adc	r12, r20
	ldd	r0, Z+40
	add	r23, r0
	ldd	r0, Z+41
	adc	r17, r0
	ldd	r0, Z+42
	adc	r14, r0
	ldd	r0, Z+43
	adc	r12, r0
	eor	r16, r23
	eor	r13, r17
	eor	r24, r14
	eor	r9, r12
	add	r6, r24
	adc	r7, r9
	adc	r18, r16
	adc	r21, r13
	eor	r11, r6
	eor	r8, r7
	eor	r10, r18
	eor	r20, r21
	mul	r11, r27
	mov	r11, r0
	mov	r22, r1
	mul	r8, r27
	or	r22, r0
	mov	r8, r1
	mul	r10, r27
	or	r8, r0
	mov	r10, r1
	mul	r20, r27
	or	r10, r0
	or	r11, r1
	add	r23, r8
	adc	r17, r10
	adc	r14, r11
	adc	r12, r22
	ldd	r0, Z+44
	add	r23, r0
	ldd	r0, Z+45
	adc	r17, r0
	ldd	r0, Z+46
	adc	r14, r0
	ldd	r0, Z+47
	adc	r12, r0
	eor	r24, r23
	eor	r9, r17
	eor	r16, r14
	eor	r13, r12
	add	r6, r9
	adc	r7, r16
	adc	r18, r13
	adc	r21, r24
	eor	r8, r6
	eor	r10, r7
	eor	r11, r18
	eor	r22, r21
	mov	r0, r22
	lsl	r0
	rol	r8
	rol	r10
	rol	r11
	rol	r22
	std	Y+44, r6
	std	Y+45, r7
	std	Y+46, r18
	std	Y+47, r21
	ldd	r20, Y+8
	ldd	r6, Y+9
	ldd	r7, Y+10
	ldd	r18, Y+11
	std	Y+24, r10
	std	Y+25, r11
	std	Y+26, r22
	std	Y+27, r8
	ldd	r21, Y+32
	ldd	r10, Y+33
	ldd	r11, Y+34
	ldd	r22, Y+35
	std	Y+4, r23
	std	Y+5, r17
	std	Y+6, r14
	std	Y+7, r12
	ldd	r8, Y+52
	ldd	r23, Y+53
	ldd	r17, Y+54
	ldd	r14, Y+55
	add	r20, r26
	adc	r6, r19
	adc	r7, r15
	adc	r18, r25
	ldd	r0, Z+48
	add	r20, r0
	ldd	r0, Z+49
	adc	r6, r0
	ldd	r0, Z+50
	adc	r7, r0
	ldd	r0, Z+51
	adc	r18, r0
	eor	r8, r20
	eor	r23, r6
	eor	r17, r7
	eor	r14, r18
	add	r21, r17
	adc	r10, r14
	adc	r11, r8
	adc	r22, r23
	eor	r26, r21
	eor	r19, r10
	eor	r15, r11
	eor	r25, r22
	mul	r26, r27
	mov	r26, r0
	mov	r12, r1
	mul	r19, r27
	or	r12, r0
	mov	r19, r1
	mul	r15, r27
	or	r19, r0
	mov	r15, r1
	mul	r25, r27
	or	r15, r0
	or	r26, r1
	add	r20, r19
	adc	r6, r15
	adc	r7, r26
	adc	r18, r12
	ldd	r0, Z+52
	add	r20, r0
	ldd	r0, Z+53
	adc	r6, r0
	ldd	r0, Z+54
	adc	r7, r0
	ldd	r0, Z+55
	adc	r18, r0
	eor	r17, r20
	eor	r14, r6
	eor	r8, r7
	eor	r23, r18
	add	r21, r14
	adc	r10, r8
	adc	r11, r23
	adc	r22, r17
	eor	r19, r21
	eor	r15, r10
	eor	r26, r11
	eor	r12, r22
	mov	r0, r12
	lsl	r0
	rol	r19
	rol	r15
	rol	r26
	rol	r12
	std	Y+28, r15
	std	Y+29, r26
	std	Y+30, r12
	std	Y+31, r19
	ldd	r25, Y+12
	ldd	r15, Y+13
	ldd	r26, Y+14
	ldd	r12, Y+15
	std	Y+8, r20
	std	Y+9, r6
	std	Y+10, r7
	std	Y+11, r18
	ldd	r19, Y+16
	ldd	r20, Y+17
	ldd	r6, Y+18
	ldd	r7, Y+19
	std	Y+52, r14
	std	Y+53, r8
	std	Y+54, r23
	std	Y+55, r17
	ldd	r18, Y+36
	ldd	r14, Y+37
	ldd	r8, Y+38
	ldd	r23, Y+39
	std	Y+48, r9
	std	Y+49, r16
	std	Y+50, r13
	std	Y+51, r24
	ldd	r17, Y+56
	ldd	r9, Y+57
	ldd	r16, Y+58
	ldd	r13, Y+59
	add	r25, r19
	adc	r15, r20
	adc	r26, r6
	adc	r12, r7
	ldd	r0, Z+56
	add	r25, r0
	ldd	r0, Z+57
	adc	r15, r0
	ldd	r0, Z+58
	adc	r26, r0
	ldd	r0, Z+59
	adc	r12, r0
	eor	r17, r25
	eor	r9, r15
	eor	r16, r26
	eor	r13, r12
	add	r18, r16
	adc	r14, r13
	adc	r8, r17
	adc	r23, r9
	eor	r19, r18
	eor	r20, r14
	eor	r6, r8
	eor	r7, r23
	mul	r19, r27
	mov	r19, r0
	mov	r24, r1
	mul	r20, r27
	or	r24, r0
	mov	r20, r1
	mul	r6, r27
	or	r20, r0
	mov	r6, r1
	mul	r7, r27
	or	r6, r0
	or	r19, r1
	add	r25, r20
	adc	r15, r6
	adc	r26, r19
	adc	r12, r24
	ldd	r0, Z+60
	add	r25, r0
	ldd	r0, Z+61
	adc	r15, r0
	ldd	r0, Z+62
	adc	r26, r0
	ldd	r0, Z+63
	adc	r12, r0
	eor	r16, r25
	eor	r13, r15
	eor	r17, r26
	eor	r9, r12
	add	r18, r13
	adc	r14, r17
	adc	r8, r9
	adc	r23, r16
	eor	r20, r18
	eor	r6, r14
	eor	r19, r8
	eor	r24, r23
	mov	r0, r24
	lsl	r0
	rol	r20
	rol	r6
	rol	r19
	rol	r24
	std	Y+12, r25
	std	Y+13, r15
	std	Y+14, r26
	std	Y+15, r12
	ldd	r7, Y+48
	ldd	r25, Y+49
	ldd	r15, Y+50
	ldd	r26, Y+51
	add	r2, r6
	adc	r3, r19
	adc	r4, r24
	adc	r5, r20
	ldd	r0, Z+56
	add	r2, r0
	ldd	r0, Z+57
	adc	r3, r0
	ldd	r0, Z+58
	adc	r4, r0
	ldd	r0, Z+59
	adc	r5, r0
	eor	r7, r2
	eor	r25, r3
	eor	r15, r4
	eor	r26, r5
	add	r21, r15
	adc	r10, r26
	adc	r11, r7
	adc	r22, r25
	eor	r6, r21
	eor	r19, r10
	eor	r24, r11
	eor	r20, r22
	mul	r6, r27
	mov	r6, r0
	mov	r12, r1
	mul	r19, r27
	or	r12, r0
	mov	r19, r1
	mul	r24, r27
	or	r19, r0
	mov	r24, r1
	mul	r20, r27
	or	r24, r0
	or	r6, r1
	add	r2, r19
	adc	r3, r24
	adc	r4, r6
	adc	r5, r12
	ldd	r0, Z+40
	add	r2, r0
	ldd	r0, Z+41
	adc	r3, r0
	ldd	r0, Z+42
	adc	r4, r0
	ldd	r0, Z+43
	adc	r5, r0
	eor	r15, r2
	eor	r26, r3
	eor	r7, r4
	eor	r25, r5
	add	r21, r26
	adc	r10, r7
	adc	r11, r25
	adc	r22, r15
	eor	r19, r21
	eor	r24, r10
	eor	r6, r11
	eor	r12, r22
	mov	r0, r12
	lsl	r0
	rol	r19
	rol	r24
	rol	r6
	rol	r12
	std	Y+16, r24
	std	Y+17, r6
	std	Y+18, r12
	std	Y+19, r19
	ldd	r20, Y+4
	ldd	r24, Y+5
	ldd	r6, Y+6
	ldd	r12, Y+7
	std	Y+32, r21
	std	Y+33, r10
	std	Y+34, r11
	std	Y+35, r22
	ldd	r19, Y+20
	ldd	r21, Y+21
	ldd	r10, Y+22
	ldd	r11, Y+23
	std	Y+48, r26
	std	Y+49, r7
	std	Y+50, r25
	std	Y+51, r15
	ldd	r22, Y+52
	ldd	r26, Y+53
	ldd	r7, Y+54
	ldd	r25, Y+55
	add	r20, r19
	adc	r24, r21
	adc	r6, r10
	adc	r12, r11
	ldd	r0, Z+16
	add	r20, r0
	ldd	r0, Z+17
	adc	r24, r0
	ldd	r0, Z+18
	adc	r6, r0
	ldd	r0, Z+19
	adc	r12, r0
	eor	r22, r20
	eor	r26, r24
	eor	r7, r6
	eor	r25, r12
	add	r18, r7
	adc	r14, r25
	adc	r8, r22
	adc	r23, r26
	eor	r19, r18
	eor	r21, r14
	eor	r10, r8
	eor	r11, r23
	mul	r19, r27
	mov	r19, r0
	mov	r15, r1
	mul	r21, r27
	or	r15, r0
	mov	r21, r1
	mul	r10, r27
	or	r21, r0
	mov	r10, r1
	mul	r11, r27
	or	r10, r0
	or	r19, r1
	add	r20, r21
	adc	r24, r10
	adc	r6, r19
	adc	r12, r15
	ldd	r0, Z+32
	add	r20, r0
	ldd	r0, Z+33
	adc	r24, r0
	ldd	r0, Z+34
	adc	r6, r0
	ldd	r0, Z+35
	adc	r12, r0
	eor	r7, r20
	eor	r25, r24
	eor	r22, r6
	eor	r26, r12
	add	r18, r25
	adc	r14, r22
	adc	r8, r26
	adc	r23, r7
	eor	r21, r18
	eor	r10, r14
	eor	r19, r8
	eor	r15, r23
	mov	r0, r15
	lsl	r0
	rol	r21
	rol	r10
	rol	r19
	rol	r15
	std	Y+36, r18
	std	Y+37, r14
	std	Y+38, r8
	std	Y+39, r23
	ldd	r11, Y+8
	ldd	r18, Y+9
	ldd	r14, Y+10
	ldd	r8, Y+11
	std	Y+52, r25
	std	Y+53, r22
	std	Y+54, r26
	std	Y+55, r7
	ldd	r23, Y+24
	ldd	r25, Y+25
	ldd	r22, Y+26
	ldd	r26, Y+27
	std	Y+4, r20
	std	Y+5, r24
	std	Y+6, r6
	std	Y+7, r12
	ldd	r7, Y+40
	ldd	r20, Y+41
	ldd	r24, Y+42
	ldd	r6, Y+43
	add	r11, r23
	adc	r18, r25
	adc	r14, r22
	adc	r8, r26
	ldd	r0, Z+36
	add	r11, r0
	ldd	r0, Z+37
	adc	r18, r0
	ldd	r0, Z+38
	adc	r14, r0
	ldd	r0, Z+39
	adc	r8, r0
	eor	r13, r11
	eor	r17, r18
	eor	r9, r14
	eor	r16, r8
	add	r7, r9
	adc	r20, r16
	adc	r24, r13
	adc	r6, r17
	eor	r23, r7
	eor	r25, r20
	eor	r22, r24
	eor	r26, r6
	mul	r23, r27
	mov	r23, r0
	mov	r12, r1
	mul	r25, r27
	or	r12, r0
	mov	r25, r1
	mul	r22, r27
	or	r25, r0
	mov	r22, r1
	mul	r26, r27
	or	r22, r0
	or	r23, r1
	add	r11, r25
	adc	r18, r22
	adc	r14, r23
	adc	r8, r12
	ldd	r0, Z+60
	add	r11, r0
	ldd	r0, Z+61
	adc	r18, r0
	ldd	r0, Z+62
	adc	r14, r0
	ldd	r0, Z+63
	adc	r8, r0
	eor	r9, r11
	eor	r16, r18
	eor	r13, r14
	eor	r17, r8
	add	r7, r16
	adc	r20, r13
	adc	r24, r17
	adc	r6, r9
	eor	r25, r7
	eor	r22, r20
	eor	r23, r24
	eor	r12, r6
	mov	r0, r12
	lsl	r0
	rol	r25
	rol	r22
	rol	r23
	rol	r12
	std	Y+56, r16
	std	Y+57, r13
	std	Y+58, r17
	std	Y+59, r9
	ldd	r26, Y+12
	ldd	r16, Y+13
	ldd	r13, Y+14
	ldd	r17, Y+15
	std	Y+8, r11
	std	Y+9, r18
	std	Y+10, r14
	std	Y+11, r8
	ldd	r9, Y+28
	ldd	r11, Y+29
	ldd	r18, Y+30
	ldd	r14, Y+31
	std	Y+24, r22
	std	Y+25, r23
	std	Y+26, r12
	std	Y+27, r25
	ldd	r8, Y+44
	ldd	r22, Y+45
	ldd	r23, Y+46
	ldd	r12, Y+47
	std	Y+40, r7
	std	Y+41, r20
	std	Y+42, r24
	std	Y+43, r6
	ldd	r25, Y+60
	ldd	r7, Y+61
	ldd	r20, Y+62
	ldd	r24, Y+63
	add	r26, r9
	adc	r16, r11
	adc	r13, r18
	adc	r17, r14
	ldd	r0, Z+52
	add	r26, r0
	ldd	r0, Z+53
	adc	r16, r0
	ldd	r0, Z+54
	adc	r13, r0
	ldd	r0, Z+55
	adc	r17, r0
	eor	r25, r26
	eor	r7, r16
	eor	r20, r13
	eor	r24, r17
	add	r8, r20
	adc	r22, r24
	adc	r23, r25
	adc	r12, r7
	eor	r9, r8
	eor	r11, r22
	eor	r18, r23
	eor	r14, r12
	mul	r9, r27
	mov	r9, r0
	mov	r6, r1
	mul	r11, r27
	or	r6, r0
	mov	r11, r1
	mul	r18, r27
	or	r11, r0
	mov	r18, r1
	mul	r14, r27
	or	r18, r0
	or	r9, r1
	add	r26, r11
	adc	r16, r18
	adc	r13, r9
	adc	r17, r6
	ldd	r0, Z+24
	add	r26, r0
	ldd	r0, Z+25
	adc	r16, r0
	ldd	r0, Z+26
	adc	r13, r0
	ldd	r0, Z+27
	adc	r17, r0
	eor	r20, r26
	eor	r24, r16
	eor	r25, r13
	eor	r7, r17
	add	r8, r24
	adc	r22, r25
	adc	r23, r7
	adc	r12, r20
	eor	r11, r8
	eor	r18, r22
	eor	r9, r23
	eor	r6, r12
	mov	r0, r6
	lsl	r0
	rol	r11
	rol	r18
	rol	r9
	rol	r6
	std	Y+12, r26
	std	Y+13, r16
	std	Y+14, r13
	std	Y+15, r17
	ldd	r14, Y+40
	ldd	r26, Y+41
	ldd	r16, Y+42
	ldd	r13, Y+43
	add	r2, r10
	adc	r3, r19
	adc	r4, r15
	adc	r5, r21
	ldd	r0, Z+4
	add	r2, r0
	ldd	r0, Z+5
	adc	r3, r0
	ldd	r0, Z+6
	adc	r4, r0
	ldd	r0, Z+7
	adc	r5, r0
	eor	r24, r2
	eor	r25, r3
	eor	r7, r4
	eor	r20, r5
	add	r14, r7
	adc	r26, r20
	adc	r16, r24
	adc	r13, r25
	eor	r10, r14
	eor	r19, r26
	eor	r15, r16
	eor	r21, r13
	mul	r10, r27
	mov	r10, r0
	mov	r17, r1
	mul	r19, r27
	or	r17, r0
	mov	r19, r1
	mul	r15, r27
	or	r19, r0
	mov	r15, r1
	mul	r21, r27
	or	r15, r0
	or	r10, r1
	add	r2, r19
	adc	r3, r15
	adc	r4, r10
	adc	r5, r17
	ldd	r0, Z+48
	add	r2, r0
	ldd	r0, Z+49
	adc	r3, r0
	ldd	r0, Z+50
	adc	r4, r0
	ldd	r0, Z+51
	adc	r5, r0
	eor	r7, r2
	eor	r20, r3
	eor	r24, r4
	eor	r25, r5
	add	r14, r20
	adc	r26, r24
	adc	r16, r25
	adc	r13, r7
	eor	r19, r14
	eor	r15, r26
	eor	r10, r16
	eor	r17, r13
	mov	r0, r17
	lsl	r0
	rol	r19
	rol	r15
	rol	r10
	rol	r17
	std	Y+60, r20
	std	Y+61, r24
	std	Y+62, r25
	std	Y+63, r7
	ldd	r21, Y+4
	ldd	r20, Y+5
	ldd	r24, Y+6
	ldd	r25, Y+7
	std	Y+40, r14
	std	Y+41, r26
	std	Y+42, r16
	std	Y+43, r13
	ldd	r7, Y+24
	ldd	r14, Y+25
	ldd	r26, Y+26
	ldd	r16, Y+27
	std	Y+20, r15
	std	Y+21, r10
	std	Y+22, r17
	std	Y+23, r19
	ldd	r13, Y+48
	ldd	r15, Y+49
	ldd	r10, Y+50
	ldd	r17, Y+51
	add	r21, r7
	adc	r20, r14
	adc	r24, r26
	adc	r25, r16
	ldd	r0, Z+0
	add	r21, r0
	ldd	r0, Z+1
	adc	r20, r0
	ldd	r0, Z+2
	adc	r24, r0
	ldd	r0, Z+3
	adc	r25, r0
	eor	r13, r21
	eor	r15, r20
	eor	r10, r24
	eor	r17, r25
	add	r8, r10
	adc	r22, r17
	adc	r23, r13
	adc	r12, r15
	eor	r7, r8
	eor	r14, r22
	eor	r26, r23
	eor	r16, r12
	mul	r7, r27
	mov	r7, r0
	mov	r19, r1
	mul	r14, r27
	or	r19, r0
	mov	r14, r1
	mul	r26, r27
	or	r14, r0
	mov	r26, r1
	mul	r16, r27
	or	r26, r0
	or	r7, r1
	add	r21, r14
	adc	r20, r26
	adc	r24, r7
	adc	r25, r19
	ldd	r0, Z+8
	add	r21, r0
	ldd	r0, Z+9
	adc	r20, r0
	ldd	r0, Z+10
	adc	r24, r0
	ldd	r0, Z+11
	adc	r25, r0
	eor	r10, r21
	eor	r17, r20
	eor	r13, r24
	eor	r15, r25
	add	r8, r17
	adc	r22, r13
	adc	r23, r15
	adc	r12, r10
	eor	r14, r8
	eor	r26, r22
	eor	r7, r23
	eor	r19, r12
	mov	r0, r19
	lsl	r0
	rol	r14
	rol	r26
	rol	r7
	rol	r19
	std	Y+44, r8
	std	Y+45, r22
	std	Y+46, r23
	std	Y+47, r12
	ldd	r16, Y+8
	ldd	r8, Y+9
	ldd	r22, Y+10
	ldd	r23, Y+11
	std	Y+24, r26
	std	Y+25, r7
	std	Y+26, r19
	std	Y+27, r14
	ldd	r12, Y+32
	ldd	r26, Y+33
	ldd	r7, Y+34
	ldd	r19, Y+35
	std	Y+4, r21
	std	Y+5, r20
	std	Y+6, r24
	std	Y+7, r25
	ldd	r14, Y+52
	ldd	r21, Y+53
	ldd	r20, Y+54
	ldd	r24, Y+55
	add	r16, r18
	adc	r8, r9
	adc	r22, r6
	adc	r23, r11
	ldd	r0, Z+44
	add	r16, r0
	ldd	r0, Z+45
	adc	r8, r0
	ldd	r0, Z+46
	adc	r22, r0
	ldd	r0, Z+47
	adc	r23, r0
	eor	r14, r16
	eor	r21, r8
	eor	r20, r22
	eor	r24, r23
	add	r12, r20
	adc	r26, r24
	adc	r7, r14
	adc	r19, r21
	eor	r18, r12
	eor	r9, r26
	eor	r6, r7
	eor	r11, r19
	mul	r18, r27
	mov	r18, r0
	mov	r25, r1
	mul	r9, r27
	or	r25, r0
	mov	r9, r1
	mul	r6, r27
	or	r9, r0
	mov	r6, r1
	mul	r11, r27
	or	r6, r0
	or	r18, r1
	add	r16, r9
	adc	r8, r6
	adc	r22, r18
	adc	r23, r25
	ldd	r0, Z+28
	add	r16, r0
	ldd	r0, Z+29
	adc	r8, r0
	ldd	r0, Z+30
	adc	r22, r0
	ldd	r0, Z+31
	adc	r23, r0
	eor	r20, r16
	eor	r24, r8
	eor	r14, r22
	eor	r21, r23
	add	r12, r24
	adc	r26, r14
	adc	r7, r21
	adc	r19, r20
	eor	r9, r12
	eor	r6, r26
	eor	r18, r7
	eor	r25, r19
	mov	r0, r25
	lsl	r0
	rol	r9
	rol	r6
	rol	r18
	rol	r25
	std	Y+28, r6
	std	Y+29, r18
	std	Y+30, r25
	std	Y+31, r9
	ldd	r11, Y+12
	ldd	r6, Y+13
	ldd	r18, Y+14
	ldd	r25, Y+15
	std	Y+8, r16
	std	Y+9, r8
	std	Y+10, r22
	std	Y+11, r23
	ldd	r9, Y+16
	ldd	r16, Y+17
	ldd	r8, Y+18
	ldd	r22, Y+19
	std	Y+52, r24
	std	Y+53, r14
	std	Y+54, r21
	std	Y+55, r20
	ldd	r23, Y+36
	ldd	r24, Y+37
	ldd	r14, Y+38
	ldd	r21, Y+39
	std	Y+48, r17
	std	Y+49, r13
	std	Y+50, r15
	std	Y+51, r10
	ldd	r20, Y+56
	ldd	r17, Y+57
	ldd	r13, Y+58
	ldd	r15, Y+59
	add	r11, r9
	adc	r6, r16
	adc	r18, r8
	adc	r25, r22
	ldd	r0, Z+20
	add	r11, r0
	ldd	r0, Z+21
	adc	r6, r0
	ldd	r0, Z+22
	adc	r18, r0
	ldd	r0, Z+23
	adc	r25, r0
	eor	r20, r11
	eor	r17, r6
	eor	r13, r18
	eor	r15, r25
	add	r23, r13
	adc	r24, r15
	adc	r14, r20
	adc	r21, r17
	eor	r9, r23
	eor	r16, r24
	eor	r8, r14
	eor	r22, r21
	mul	r9, r27
	mov	r9, r0
	mov	r10, r1
	mul	r16, r27
	or	r10, r0
	mov	r16, r1
	mul	r8, r27
	or	r16, r0
	mov	r8, r1
	mul	r22, r27
	or	r8, r0
	or	r9, r1
	add	r11, r16
	adc	r6, r8
	adc	r18, r9
	adc	r25, r10
	ldd	r0, Z+12
	add	r11, r0
	ldd	r0, Z+13
	adc	r6, r0
	ldd	r0, Z+14
	adc	r18, r0
	ldd	r0, Z+15
	adc	r25, r0
	eor	r13, r11
	eor	r15, r6
	eor	r20, r18
	eor	r17, r25
	add	r23, r15
	adc	r24, r20
	adc	r14, r17
	adc	r21, r13
	eor	r16, r23
	eor	r8, r24
	eor	r9, r14
	eor	r10, r21
	mov	r0, r10
	lsl	r0
	rol	r16
	rol	r8
	rol	r9
	rol	r10
	std	Y+12, r11
	std	Y+13, r6
	std	Y+14, r18
	std	Y+15, r25
	ldd	r22, Y+48
	ldd	r11, Y+49
	ldd	r6, Y+50
	ldd	r18, Y+51
	add	r2, r8
	adc	r3, r9
	adc	r4, r10
	adc	r5, r16
	ldd	r0, Z+44
	add	r2, r0
	ldd	r0, Z+45
	adc	r3, r0
	ldd	r0, Z+46
	adc	r4, r0
	ldd	r0, Z+47
	adc	r5, r0
	eor	r22, r2
	eor	r11, r3
	eor	r6, r4
	eor	r18, r5
	add	r12, r6
	adc	r26, r18
	adc	r7, r22
	adc	r19, r11
	eor	r8, r12
	eor	r9, r26
	eor	r10, r7
	eor	r16, r19
	mul	r8, r27
	mov	r8, r0
	mov	r25, r1
	mul	r9, r27
	or	r25, r0
	mov	r9, r1
	mul	r10, r27
	or	r9, r0
	mov	r10, r1
	mul	r16, r27
	or	r10, r0
	or	r8, r1
	add	r2, r9
	adc	r3, r10
	adc	r4, r8
	adc	r5, r25
	ldd	r0, Z+32
	add	r2, r0
	ldd	r0, Z+33
	adc	r3, r0
	ldd	r0, Z+34
	adc	r4, r0
	ldd	r0, Z+35
	adc	r5, r0
	eor	r6, r2
	eor	r18, r3
	eor	r22, r4
	eor	r11, r5
	add	r12, r18
	adc	r26, r22
	adc	r7, r11
	adc	r19, r6
	eor	r9, r12
	eor	r10, r26
	eor	r8, r7
	eor	r25, r19
	mov	r0, r25
	lsl	r0
	rol	r9
	rol	r10
	rol	r8
	rol	r25
	std	Y+16, r10
	std	Y+17, r8
	std	Y+18, r25
	std	Y+19, r9
	ldd	r16, Y+4
	ldd	r10, Y+5
	ldd	r8, Y+6
	ldd	r25, Y+7
	std	Y+32, r12
	std	Y+33, r26
	std	Y+34, r7
	std	Y+35, r19
	ldd	r9, Y+20
	ldd	r12, Y+21
	ldd	r26, Y+22
	ldd	r7, Y+23
	std	Y+48, r18
	std	Y+49, r22
	std	Y+50, r11
	std	Y+51, r6
	ldd	r19, Y+52
	ldd	r18, Y+53
	ldd	r22, Y+54
	ldd	r11, Y+55
	add	r16, r9
	adc	r10, r12
	adc	r8, r26
	adc	r25, r7
	ldd	r0, Z+48
	add	r16, r0
	ldd	r0, Z+49
	adc	r10, r0
	ldd	r0, Z+50
	adc	r8, r0
	ldd	r0, Z+51
	adc	r25, r0
	eor	r19, r16
	eor	r18, r10
	eor	r22, r8
	eor	r11, r25
	add	r23, r22
	adc	r24, r11
	adc	r14, r19
	adc	r21, r18
	eor	r9, r23
	eor	r12, r24
	eor	r26, r14
	eor	r7, r21
	mul	r9, r27
	mov	r9, r0
	mov	r6, r1
	mul	r12, r27
	or	r6, r0
	mov	r12, r1
	mul	r26, r27
	or	r12, r0
	mov	r26, r1
	mul	r7, r27
	or	r26, r0
	or	r9, r1
	add	r16, r12
	adc	r10, r26
	adc	r8, r9
	adc	r25, r6
	ldd	r0, Z+0
	add	r16, r0
	ldd	r0, Z+1
	adc	r10, r0
	ldd	r0, Z+2
	adc	r8, r0
	ldd	r0, Z+3
	adc	r25, r0
	eor	r22, r16
	eor	r11, r10
	eor	r19, r8
	eor	r18, r25
	add	r23, r11
	adc	r24, r19
	adc	r14, r18
	adc	r21, r22
	eor	r12, r23
	eor	r26, r24
	eor	r9, r14
	eor	r6, r21
	mov	r0, r6
	lsl	r0
	rol	r12
	rol	r26
	rol	r9
	rol	r6
	std	Y+36, r23
	std	Y+37, r24
	std	Y+38, r14
	std	Y+39, r21
	ldd	r7, Y+8
	ldd	r23, Y+9
	ldd	r24, Y+10
	ldd	r14, Y+11
	std	Y+52, r11
	std	Y+53, r19
	std	Y+54, r18
	std	Y+55, r22
	ldd	r21, Y+24
	ldd	r11, Y+25
	ldd	r19, Y+26
	ldd	r18, Y+27
	std	Y+4, r16
	std	Y+5, r10
	std	Y+6, r8
	std	Y+7, r25
	ldd	r22, Y+40
	ldd	r16, Y+41
	ldd	r10, Y+42
	ldd	r8, Y+43
	add	r7, r21
	adc	r23, r11
	adc	r24, r19
	adc	r14, r18
	ldd	r0, Z+20
	add	r7, r0
	ldd	r0, Z+21
	adc	r23, r0
	ldd	r0, Z+22
	adc	r24, r0
	ldd	r0, Z+23
	adc	r14, r0
	eor	r15, r7
	eor	r20, r23
	eor	r17, r24
	eor	r13, r14
	add	r22, r17
	adc	r16, r13
	adc	r10, r15
	adc	r8, r20
	eor	r21, r22
	eor	r11, r16
	eor	r19, r10
	eor	r18, r8
	mul	r21, r27
	mov	r21, r0
	mov	r25, r1
	mul	r11, r27
	or	r25, r0
	mov	r11, r1
	mul	r19, r27
	or	r11, r0
	mov	r19, r1
	mul	r18, r27
	or	r19, r0
	or	r21, r1
	add	r7, r11
	adc	r23, r19
	adc	r24, r21
	adc	r14, r25
	ldd	r0, Z+8
	add	r7, r0
	ldd	r0, Z+9
	adc	r23, r0
	ldd	r0, Z+10
	adc	r24, r0
	ldd	r0, Z+11
	adc	r14, r0
	eor	r17, r7
	eor	r13, r23
	eor	r15, r24
	eor	r20, r14
	add	r22, r13
	adc	r16, r15
	adc	r10, r20
	adc	r8, r17
	eor	r11, r22
	eor	r19, r16
	eor	r21, r10
	eor	r25, r8
	mov	r0, r25
	lsl	r0
	rol	r11
	rol	r19
	rol	r21
	rol	r25
	std	Y+56, r13
	std	Y+57, r15
	std	Y+58, r20
	std	Y+59, r17
	ldd	r18, Y+12
	ldd	r13, Y+13
	ldd	r15, Y+14
	ldd	r20, Y+15
	std	Y+8, r7
	std	Y+9, r23
	std	Y+10, r24
	std	Y+11, r14
	ldd	r17, Y+28
	ldd	r7, Y+29
	ldd	r23, Y+30
	ldd	r24, Y+31
	std	Y+24, r19
	std	Y+25, r21
	std	Y+26, r25
	std	Y+27, r11
	ldd	r14, Y+44
	ldd	r19, Y+45
	ldd	r21, Y+46
	ldd	r25, Y+47
	std	Y+40, r22
	std	Y+41, r16
	std	Y+42, r10
	std	Y+43, r8
	ldd	r11, Y+60
	ldd	r22, Y+61
	ldd	r16, Y+62
	ldd	r10, Y+63
	add	r18, r17
	adc	r13, r7
	adc	r15, r23
	adc	r20, r24
	ldd	r0, Z+60
	add	r18, r0
	ldd	r0, Z+61
	adc	r13, r0
	ldd	r0, Z+62
	adc	r15, r0
	ldd	r0, Z+63
	adc	r20, r0
	eor	r11, r18
	eor	r22, r13
	eor	r16, r15
	eor	r10, r20
	add	r14, r16
	adc	r19, r10
	adc	r21, r11
	adc	r25, r22
	eor	r17, r14
	eor	r7, r19
	eor	r23, r21
	eor	r24, r25
	mul	r17, r27
	mov	r17, r0
	mov	r8, r1
	mul	r7, r27
	or	r8, r0
	mov	r7, r1
	mul	r23, r27
	or	r7, r0
	mov	r23, r1
	mul	r24, r27
	or	r23, r0
	or	r17, r1
	add	r18, r7
	adc	r13, r23
	adc	r15, r17
	adc	r20, r8
	ldd	r0, Z+52
	add	r18, r0
	ldd	r0, Z+53
	adc	r13, r0
	ldd	r0, Z+54
	adc	r15, r0
	ldd	r0, Z+55
	adc	r20, r0
	eor	r16, r18
	eor	r10, r13
	eor	r11, r15
	eor	r22, r20
	add	r14, r10
	adc	r19, r11
	adc	r21, r22
	adc	r25, r16
	eor	r7, r14
	eor	r23, r19
	eor	r17, r21
	eor	r8, r25
	mov	r0, r8
	lsl	r0
	rol	r7
	rol	r23
	rol	r17
	rol	r8
	std	Y+12, r18
	std	Y+13, r13
	std	Y+14, r15
	std	Y+15, r20
	ldd	r24, Y+40
	ldd	r18, Y+41
	ldd	r13, Y+42
	ldd	r15, Y+43
	add	r2, r26
	adc	r3, r9
	adc	r4, r6
	adc	r5, r12
	ldd	r0, Z+40
	add	r2, r0
	ldd	r0, Z+41
	adc	r3, r0
	ldd	r0, Z+42
	adc	r4, r0
	ldd	r0, Z+43
	adc	r5, r0
	eor	r10, r2
	eor	r11, r3
	eor	r22, r4
	eor	r16, r5
	add	r24, r22
	adc	r18, r16
	adc	r13, r10
	adc	r15, r11
	eor	r26, r24
	eor	r9, r18
	eor	r6, r13
	eor	r12, r15
	mul	r26, r27
	mov	r26, r0
	mov	r20, r1
	mul	r9, r27
	or	r20, r0
	mov	r9, r1
	mul	r6, r27
	or	r9, r0
	mov	r6, r1
	mul	r12, r27
	or	r6, r0
	or	r26, r1
	add	r2, r9
	adc	r3, r6
	adc	r4, r26
	adc	r5, r20
	ldd	r0, Z+56
	add	r2, r0
	ldd	r0, Z+57
	adc	r3, r0
	ldd	r0, Z+58
	adc	r4, r0
	ldd	r0, Z+59
	adc	r5, r0
	eor	r22, r2
	eor	r16, r3
	eor	r10, r4
	eor	r11, r5
	add	r24, r16
	adc	r18, r10
	adc	r13, r11
	adc	r15, r22
	eor	r9, r24
	eor	r6, r18
	eor	r26, r13
	eor	r20, r15
	mov	r0, r20
	lsl	r0
	rol	r9
	rol	r6
	rol	r26
	rol	r20
	std	Y+60, r16
	std	Y+61, r10
	std	Y+62, r11
	std	Y+63, r22
	ldd	r12, Y+4
	ldd	r16, Y+5
	ldd	r10, Y+6
	ldd	r11, Y+7
	std	Y+40, r24
	std	Y+41, r18
	std	Y+42, r13
	std	Y+43, r15
	ldd	r22, Y+24
	ldd	r24, Y+25
	ldd	r18, Y+26
	ldd	r13, Y+27
	std	Y+20, r6
	std	Y+21, r26
	std	Y+22, r20
	std	Y+23, r9
	ldd	r15, Y+48
	ldd	r6, Y+49
	ldd	r26, Y+50
	ldd	r20, Y+51
	add	r12, r22
	adc	r16, r24
	adc	r10, r18
	adc	r11, r13
	ldd	r0, Z+12
	add	r12, r0
	ldd	r0, Z+13
	adc	r16, r0
	ldd	r0, Z+14
	adc	r10, r0
	ldd	r0, Z+15
	adc	r11, r0
	eor	r15, r12
	eor	r6, r16
	eor	r26, r10
	eor	r20, r11
	add	r14, r26
	adc	r19, r20
	adc	r21, r15
	adc	r25, r6
	eor	r22, r14
	eor	r24, r19
	eor	r18, r21
	eor	r13, r25
	mul	r22, r27
	mov	r22, r0
	mov	r9, r1
	mul	r24, r27
	or	r9, r0
	mov	r24, r1
	mul	r18, r27
	or	r24, r0
	mov	r18, r1
	mul	r13, r27
	or	r18, r0
	or	r22, r1
	add	r12, r24
	adc	r16, r18
	adc	r10, r22
	adc	r11, r9
	ldd	r0, Z+24
	add	r12, r0
	ldd	r0, Z+25
	adc	r16, r0
	ldd	r0, Z+26
	adc	r10, r0
	ldd	r0, Z+27
	adc	r11, r0
	eor	r26, r12
	eor	r20, r16
	eor	r15, r10
	eor	r6, r11
	add	r14, r20
	adc	r19, r15
	adc	r21, r6
	adc	r25, r26
	eor	r24, r14
	eor	r18, r19
	eor	r22, r21
	eor	r9, r25
	mov	r0, r9
	lsl	r0
	rol	r24
	rol	r18
	rol	r22
	rol	r9
	std	Y+44, r14
	std	Y+45, r19
	std	Y+46, r21
	std	Y+47, r25
	ldd	r13, Y+8
	ldd	r14, Y+9
	ldd	r19, Y+10
	ldd	r21, Y+11
	std	Y+24, r18
	std	Y+25, r22
	std	Y+26, r9
	std	Y+27, r24
	ldd	r25, Y+32
	ldd	r18, Y+33
	ldd	r22, Y+34
	ldd	r9, Y+35
	std	Y+4, r12
	std	Y+5, r16
	std	Y+6, r10
	std	Y+7, r11
	ldd	r24, Y+52
	ldd	r12, Y+53
	ldd	r16, Y+54
	ldd	r10, Y+55
	add	r13, r23
	adc	r14, r17
	adc	r19, r8
	adc	r21, r7
	ldd	r0, Z+28
	add	r13, r0
	ldd	r0, Z+29
	adc	r14, r0
	ldd	r0, Z+30
	adc	r19, r0
	ldd	r0, Z+31
	adc	r21, r0
	eor	r24, r13
	eor	r12, r14
	eor	r16, r19
	eor	r10, r21
	add	r25, r16
	adc	r18, r10
	adc	r22, r24
	adc	r9, r12
	eor	r23, r25
	eor	r17, r18
	eor	r8, r22
	eor	r7, r9
	mul	r23, r27
	mov	r23, r0
	mov	r11, r1
	mul	r17, r27
	or	r11, r0
	mov	r17, r1
	mul	r8, r27
	or	r17, r0
	mov	r8, r1
	mul	r7, r27
	or	r8, r0
	or	r23, r1
	add	r13, r17
	adc	r14, r8
	adc	r19, r23
	adc	r21, r11
	ldd	r0, Z+4
	add	r13, r0
	ldd	r0, Z+5
	adc	r14, r0
	ldd	r0, Z+6
	adc	r19, r0
	ldd	r0, Z+7
	adc	r21, r0
	eor	r16, r13
	eor	r10, r14
	eor	r24, r19
	eor	r12, r21
	add	r25, r10
	adc	r18, r24
	adc	r22, r12
	adc	r9, r16
	eor	r17, r25
	eor	r8, r18
	eor	r23, r22
	eor	r11, r9
	mov	r0, r11
	lsl	r0
	rol	r17
	rol	r8
	rol	r23
	rol	r11
	std	Y+28, r8
	std	Y+29, r23
	std	Y+30, r11
	std	Y+31, r17
	ldd	r7, Y+12
	ldd	r8, Y+13
	ldd	r23, Y+14
	ldd	r11, Y+15
	std	Y+8, r13
	std	Y+9, r14
	std	Y+10, r19
	std	Y+11, r21
	ldd	r17, Y+16
	ldd	r13, Y+17
	ldd	r14, Y+18
	ldd	r19, Y+19
	std	Y+52, r10
	std	Y+53, r24
	std	Y+54, r12
	std	Y+55, r16
	ldd	r21, Y+36
	ldd	r10, Y+37
	ldd	r24, Y+38
	ldd	r12, Y+39
	std	Y+48, r20
	std	Y+49, r15
	std	Y+50, r6
	std	Y+51, r26
	ldd	r16, Y+56
	ldd	r20, Y+57
	ldd	r15, Y+58
	ldd	r6, Y+59
	add	r7, r17
	adc	r8, r13
	adc	r23, r14
	adc	r11, r19
	ldd	r0, Z+36
	add	r7, r0
	ldd	r0, Z+37
	adc	r8, r0
	ldd	r0, Z+38
	adc	r23, r0
	ldd	r0, Z+39
	adc	r11, r0
	eor	r16, r7
	eor	r20, r8
	eor	r15, r23
	eor	r6, r11
	add	r21, r15
	adc	r10, r6
	adc	r24, r16
	adc	r12, r20
	eor	r17, r21
	eor	r13, r10
	eor	r14, r24
	eor	r19, r12
	mul	r17, r27
	mov	r17, r0
	mov	r26, r1
	mul	r13, r27
	or	r26, r0
	mov	r13, r1
	mul	r14, r27
	or	r13, r0
	mov	r14, r1
	mul	r19, r27
	or	r14, r0
	or	r17, r1
	add	r7, r13
	adc	r8, r14
	adc	r23, r17
	adc	r11, r26
	ldd	r0, Z+16
	add	r7, r0
	ldd	r0, Z+17
	adc	r8, r0
	ldd	r0, Z+18
	adc	r23, r0
	ldd	r0, Z+19
	adc	r11, r0
	eor	r15, r7
	eor	r6, r8
	eor	r16, r23
	eor	r20, r11
	add	r21, r6
	adc	r10, r16
	adc	r24, r20
	adc	r12, r15
	eor	r13, r21
	eor	r14, r10
	eor	r17, r24
	eor	r26, r12
	mov	r0, r26
	lsl	r0
	rol	r13
	rol	r14
	rol	r17
	rol	r26
	std	Y+12, r7
	std	Y+13, r8
	std	Y+14, r23
	std	Y+15, r11
	ldd	r19, Y+48
	ldd	r7, Y+49
	ldd	r8, Y+50
	ldd	r23, Y+51
	add	r2, r14
	adc	r3, r17
	adc	r4, r26
	adc	r5, r13
	ldd	r0, Z+28
	add	r2, r0
	ldd	r0, Z+29
	adc	r3, r0
	ldd	r0, Z+30
	adc	r4, r0
	ldd	r0, Z+31
	adc	r5, r0
	eor	r19, r2
	eor	r7, r3
	eor	r8, r4
	eor	r23, r5
	add	r25, r8
	adc	r18, r23
	adc	r22, r19
	adc	r9, r7
	eor	r14, r25
	eor	r17, r18
	eor	r26, r22
	eor	r13, r9
	mul	r14, r27
	mov	r14, r0
	mov	r11, r1
	mul	r17, r27
	or	r11, r0
	mov	r17, r1
	mul	r26, r27
	or	r17, r0
	mov	r26, r1
	mul	r13, r27
	or	r26, r0
	or	r14, r1
	add	r2, r17
	adc	r3, r26
	adc	r4, r14
	adc	r5, r11
	ldd	r0, Z+36
	add	r2, r0
	ldd	r0, Z+37
	adc	r3, r0
	ldd	r0, Z+38
	adc	r4, r0
	ldd	r0, Z+39
	adc	r5, r0
	eor	r8, r2
	eor	r23, r3
	eor	r19, r4
	eor	r7, r5
	add	r25, r23
	adc	r18, r19
	adc	r22, r7
	adc	r9, r8
	eor	r17, r25
	eor	r26, r18
	eor	r14, r22
	eor	r11, r9
	mov	r0, r11
	lsl	r0
	rol	r17
	rol	r26
	rol	r14
	rol	r11
	std	Y+16, r26
	std	Y+17, r14
	std	Y+18, r11
	std	Y+19, r17
	ldd	r13, Y+4
	ldd	r26, Y+5
	ldd	r14, Y+6
	ldd	r11, Y+7
	std	Y+32, r25
	std	Y+33, r18
	std	Y+34, r22
	std	Y+35, r9
	ldd	r17, Y+20
	ldd	r25, Y+21
	ldd	r18, Y+22
	ldd	r22, Y+23
	std	Y+48, r23
	std	Y+49, r19
	std	Y+50, r7
	std	Y+51, r8
	ldd	r9, Y+52
	ldd	r23, Y+53
	ldd	r19, Y+54
	ldd	r7, Y+55
	add	r13, r17
	adc	r26, r25
	adc	r14, r18
	adc	r11, r22
	ldd	r0, Z+12
	add	r13, r0
	ldd	r0, Z+13
	adc	r26, r0
	ldd	r0, Z+14
	adc	r14, r0
	ldd	r0, Z+15
	adc	r11, r0
	eor	r9, r13
	eor	r23, r26
	eor	r19, r14
	eor	r7, r11
	add	r21, r19
	adc	r10, r7
	adc	r24, r9
	adc	r12, r23
	eor	r17, r21
	eor	r25, r10
	eor	r18, r24
	eor	r22, r12
	mul	r17, r27
	mov	r17, r0
	mov	r8, r1
	mul	r25, r27
	or	r8, r0
	mov	r25, r1
	mul	r18, r27
	or	r25, r0
	mov	r18, r1
	mul	r22, r27
	or	r18, r0
	or	r17, r1
	add	r13, r25
	adc	r26, r18
	adc	r14, r17
	adc	r11, r8
	ldd	r0, Z+4
	add	r13, r0
	ldd	r0, Z+5
	adc	r26, r0
	ldd	r0, Z+6
	adc	r14, r0
	ldd	r0, Z+7
	adc	r11, r0
	eor	r19, r13
	eor	r7, r26
	eor	r9, r14
	eor	r23, r11
	add	r21, r7
	adc	r10, r9
	adc	r24, r23
	adc	r12, r19
	eor	r25, r21
	eor	r18, r10
	eor	r17, r24
	eor	r8, r12
	mov	r0, r8
	lsl	r0
	rol	r25
	rol	r18
	rol	r17
	rol	r8
	std	Y+36, r21
	std	Y+37, r10
	std	Y+38, r24
	std	Y+39, r12
	ldd	r22, Y+8
	ldd	r21, Y+9
	ldd	r10, Y+10
	ldd	r24, Y+11
	std	Y+52, r7
	std	Y+53, r9
	std	Y+54, r23
	std	Y+55, r19
	ldd	r12, Y+24
	ldd	r7, Y+25
	ldd	r9, Y+26
	ldd	r23, Y+27
	std	Y+4, r13
	std	Y+5, r26
	std	Y+6, r14
	std	Y+7, r11
	ldd	r19, Y+40
	ldd	r13, Y+41
	ldd	r26, Y+42
	ldd	r14, Y+43
	add	r22, r12
	adc	r21, r7
	adc	r10, r9
	adc	r24, r23
	ldd	r0, Z+52
	add	r22, r0
	ldd	r0, Z+53
	adc	r21, r0
	ldd	r0, Z+54
	adc	r10, r0
	ldd	r0, Z+55
	adc	r24, r0
	eor	r6, r22
	eor	r16, r21
	eor	r20, r10
	eor	r15, r24
	add	r19, r20
	adc	r13, r15
	adc	r26, r6
	adc	r14, r16
	eor	r12, r19
	eor	r7, r13
	eor	r9, r26
	eor	r23, r14
	mul	r12, r27
	mov	r12, r0
	mov	r11, r1
	mul	r7, r27
	or	r11, r0
	mov	r7, r1
	mul	r9, r27
	or	r7, r0
	mov	r9, r1
	mul	r23, r27
	or	r9, r0
	or	r12, r1
	add	r22, r7
	adc	r21, r9
	adc	r10, r12
	adc	r24, r11
	ldd	r0, Z+48
	add	r22, r0
	ldd	r0, Z+49
	adc	r21, r0
	ldd	r0, Z+50
	adc	r10, r0
	ldd	r0, Z+51
	adc	r24, r0
	eor	r20, r22
	eor	r15, r21
	eor	r6, r10
	eor	r16, r24
	add	r19, r15
	adc	r13, r6
	adc	r26, r16
	adc	r14, r20
	eor	r7, r19
	eor	r9, r13
	eor	r12, r26
	eor	r11, r14
	mov	r0, r11
	lsl	r0
	rol	r7
	rol	r9
	rol	r12
	rol	r11
	std	Y+56, r15
	std	Y+57, r6
	std	Y+58, r16
	std	Y+59, r20
	ldd	r23, Y+12
	ldd	r15, Y+13
	ldd	r6, Y+14
	ldd	r16, Y+15
	std	Y+8, r22
	std	Y+9, r21
	std	Y+10, r10
	std	Y+11, r24
	ldd	r20, Y+28
	ldd	r22, Y+29
	ldd	r21, Y+30
	ldd	r10, Y+31
	std	Y+24, r9
	std	Y+25, r12
	std	Y+26, r11
	std	Y+27, r7
	ldd	r24, Y+44
	ldd	r9, Y+45
	ldd	r12, Y+46
	ldd	r11, Y+47
	std	Y+40, r19
	std	Y+41, r13
	std	Y+42, r26
	std	Y+43, r14
	ldd	r7, Y+60
	ldd	r19, Y+61
	ldd	r13, Y+62
	ldd	r26, Y+63
	add	r23, r20
	adc	r15, r22
	adc	r6, r21
	adc	r16, r10
	ldd	r0, Z+44
	add	r23, r0
	ldd	r0, Z+45
	adc	r15, r0
	ldd	r0, Z+46
	adc	r6, r0
	ldd	r0, Z+47
	adc	r16, r0
	eor	r7, r23
	eor	r19, r15
	eor	r13, r6
	eor	r26, r16
	add	r24, r13
	adc	r9, r26
	adc	r12, r7
	adc	r11, r19
	eor	r20, r24
	eor	r22, r9
	eor	r21, r12
	eor	r10, r11
	mul	r20, r27
	mov	r20, r0
	mov	r14, r1
	mul	r22, r27
	or	r14, r0
	mov	r22, r1
	mul	r21, r27
	or	r22, r0
	mov	r21, r1
	mul	r10, r27
	or	r21, r0
	or	r20, r1
	add	r23, r22
	adc	r15, r21
	adc	r6, r20
	adc	r16, r14
	ldd	r0, Z+56
	add	r23, r0
	ldd	r0, Z+57
	adc	r15, r0
	ldd	r0, Z+58
	adc	r6, r0
	ldd	r0, Z+59
	adc	r16, r0
	eor	r13, r23
	eor	r26, r15
	eor	r7, r6
	eor	r19, r16
	add	r24, r26
	adc	r9, r7
	adc	r12, r19
	adc	r11, r13
	eor	r22, r24
	eor	r21, r9
	eor	r20, r12
	eor	r14, r11
	mov	r0, r14
	lsl	r0
	rol	r22
	rol	r21
	rol	r20
	rol	r14
	std	Y+12, r23
	std	Y+13, r15
	std	Y+14, r6
	std	Y+15, r16
	ldd	r10, Y+40
	ldd	r23, Y+41
	ldd	r15, Y+42
	ldd	r6, Y+43
	add	r2, r18
	adc	r3, r17
	adc	r4, r8
	adc	r5, r25
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r26, r2
	eor	r7, r3
	eor	r19, r4
	eor	r13, r5
	add	r10, r19
	adc	r23, r13
	adc	r15, r26
	adc	r6, r7
	eor	r18, r10
	eor	r17, r23
	eor	r8, r15
	eor	r25, r6
	mul	r18, r27
	mov	r18, r0
	mov	r16, r1
	mul	r17, r27
	or	r16, r0
	mov	r17, r1
	mul	r8, r27
	or	r17, r0
	mov	r8, r1
	mul	r25, r27
	or	r8, r0
	or	r18, r1
	add	r2, r17
	adc	r3, r8
	adc	r4, r18
	adc	r5, r16
	ldd	r0, Z+24
	add	r2, r0
	ldd	r0, Z+25
	adc	r3, r0
	ldd	r0, Z+26
	adc	r4, r0
	ldd	r0, Z+27
	adc	r5, r0
	eor	r19, r2
	eor	r13, r3
	eor	r26, r4
	eor	r7, r5
	add	r10, r13
	adc	r23, r26
	adc	r15, r7
	adc	r6, r19
	eor	r17, r10
	eor	r8, r23
	eor	r18, r15
	eor	r16, r6
	mov	r0, r16
	lsl	r0
	rol	r17
	rol	r8
	rol	r18
	rol	r16
	std	Y+60, r13
	std	Y+61, r26
	std	Y+62, r7
	std	Y+63, r19
	ldd	r25, Y+4
	ldd	r13, Y+5
	ldd	r26, Y+6
	ldd	r7, Y+7
	std	Y+40, r10
	std	Y+41, r23
	std	Y+42, r15
	std	Y+43, r6
	ldd	r19, Y+24
	ldd	r10, Y+25
	ldd	r23, Y+26
	ldd	r15, Y+27
	std	Y+20, r8
	std	Y+21, r18
	std	Y+22, r16
	std	Y+23, r17
	ldd	r6, Y+48
	ldd	r8, Y+49
	ldd	r18, Y+50
	ldd	r16, Y+51
	add	r25, r19
	adc	r13, r10
	adc	r26, r23
	adc	r7, r15
	ldd	r0, Z+20
	add	r25, r0
	ldd	r0, Z+21
	adc	r13, r0
	ldd	r0, Z+22
	adc	r26, r0
	ldd	r0, Z+23
	adc	r7, r0
	eor	r6, r25
	eor	r8, r13
	eor	r18, r26
	eor	r16, r7
	add	r24, r18
	adc	r9, r16
	adc	r12, r6
	adc	r11, r8
	eor	r19, r24
	eor	r10, r9
	eor	r23, r12
	eor	r15, r11
	mul	r19, r27
	mov	r19, r0
	mov	r17, r1
	mul	r10, r27
	or	r17, r0
	mov	r10, r1
	mul	r23, r27
	or	r10, r0
	mov	r23, r1
	mul	r15, r27
	or	r23, r0
	or	r19, r1
	add	r25, r10
	adc	r13, r23
	adc	r26, r19
	adc	r7, r17
	ldd	r0, Z+40
	add	r25, r0
	ldd	r0, Z+41
	adc	r13, r0
	ldd	r0, Z+42
	adc	r26, r0
	ldd	r0, Z+43
	adc	r7, r0
	eor	r18, r25
	eor	r16, r13
	eor	r6, r26
	eor	r8, r7
	add	r24, r16
	adc	r9, r6
	adc	r12, r8
	adc	r11, r18
	eor	r10, r24
	eor	r23, r9
	eor	r19, r12
	eor	r17, r11
	mov	r0, r17
	lsl	r0
	rol	r10
	rol	r23
	rol	r19
	rol	r17
	std	Y+44, r24
	std	Y+45, r9
	std	Y+46, r12
	std	Y+47, r11
	ldd	r15, Y+8
	ldd	r24, Y+9
	ldd	r9, Y+10
	ldd	r12, Y+11
	std	Y+24, r23
	std	Y+25, r19
	std	Y+26, r17
	std	Y+27, r10
	ldd	r11, Y+32
	ldd	r23, Y+33
	ldd	r19, Y+34
	ldd	r17, Y+35
	std	Y+4, r25
	std	Y+5, r13
	std	Y+6, r26
	std	Y+7, r7
	ldd	r10, Y+52
	ldd	r25, Y+53
	ldd	r13, Y+54
	ldd	r26, Y+55
	add	r15, r21
	adc	r24, r20
	adc	r9, r14
	adc	r12, r22
	ldd	r0, Z+16
	add	r15, r0
	ldd	r0, Z+17
	adc	r24, r0
	ldd	r0, Z+18
	adc	r9, r0
	ldd	r0, Z+19
	adc	r12, r0
	eor	r10, r15
	eor	r25, r24
	eor	r13, r9
	eor	r26, r12
	add	r11, r13
	adc	r23, r26
	adc	r19, r10
	adc	r17, r25
	eor	r21, r11
	eor	r20, r23
	eor	r14, r19
	eor	r22, r17
	mul	r21, r27
	mov	r21, r0
	mov	r7, r1
	mul	r20, r27
	or	r7, r0
	mov	r20, r1
	mul	r14, r27
	or	r20, r0
	mov	r14, r1
	mul	r22, r27
	or	r14, r0
	or	r21, r1
	add	r15, r20
	adc	r24, r14
	adc	r9, r21
	adc	r12, r7
	ldd	r0, Z+0
	add	r15, r0
	ldd	r0, Z+1
	adc	r24, r0
	ldd	r0, Z+2
	adc	r9, r0
	ldd	r0, Z+3
	adc	r12, r0
	eor	r13, r15
	eor	r26, r24
	eor	r10, r9
	eor	r25, r12
	add	r11, r26
	adc	r23, r10
	adc	r19, r25
	adc	r17, r13
	eor	r20, r11
	eor	r14, r23
	eor	r21, r19
	eor	r7, r17
	mov	r0, r7
	lsl	r0
	rol	r20
	rol	r14
	rol	r21
	rol	r7
	std	Y+28, r14
	std	Y+29, r21
	std	Y+30, r7
	std	Y+31, r20
	ldd	r22, Y+12
	ldd	r14, Y+13
	ldd	r21, Y+14
	ldd	r7, Y+15
	std	Y+8, r15
	std	Y+9, r24
	std	Y+10, r9
	std	Y+11, r12
	ldd	r20, Y+16
	ldd	r15, Y+17
	ldd	r24, Y+18
	ldd	r9, Y+19
	std	Y+52, r26
	std	Y+53, r10
	std	Y+54, r25
	std	Y+55, r13
	ldd	r12, Y+36
	ldd	r26, Y+37
	ldd	r10, Y+38
	ldd	r25, Y+39
	std	Y+48, r16
	std	Y+49, r6
	std	Y+50, r8
	std	Y+51, r18
	ldd	r13, Y+56
	ldd	r16, Y+57
	ldd	r6, Y+58
	ldd	r8, Y+59
	add	r22, r20
	adc	r14, r15
	adc	r21, r24
	adc	r7, r9
	ldd	r0, Z+60
	add	r22, r0
	ldd	r0, Z+61
	adc	r14, r0
	ldd	r0, Z+62
	adc	r21, r0
	ldd	r0, Z+63
	adc	r7, r0
	eor	r13, r22
	eor	r16, r14
	eor	r6, r21
	eor	r8, r7
	add	r12, r6
	adc	r26, r8
	adc	r10, r13
	adc	r25, r16
	eor	r20, r12
	eor	r15, r26
	eor	r24, r10
	eor	r9, r25
	mul	r20, r27
	mov	r20, r0
	mov	r18, r1
	mul	r15, r27
	or	r18, r0
	mov	r15, r1
	mul	r24, r27
	or	r15, r0
	mov	r24, r1
	mul	r9, r27
	or	r24, r0
	or	r20, r1
	add	r22, r15
	adc	r14, r24
	adc	r21, r20
	adc	r7, r18
	ldd	r0, Z+32
	add	r22, r0
	ldd	r0, Z+33
	adc	r14, r0
	ldd	r0, Z+34
	adc	r21, r0
	ldd	r0, Z+35
	adc	r7, r0
	eor	r6, r22
	eor	r8, r14
	eor	r13, r21
	eor	r16, r7
	add	r12, r8
	adc	r26, r13
	adc	r10, r16
	adc	r25, r6
	eor	r15, r12
	eor	r24, r26
	eor	r20, r10
	eor	r18, r25
	mov	r0, r18
	lsl	r0
	rol	r15
	rol	r24
	rol	r20
	rol	r18
	std	Y+12, r22
	std	Y+13, r14
	std	Y+14, r21
	std	Y+15, r7
	ldd	r9, Y+48
	ldd	r22, Y+49
	ldd	r14, Y+50
	ldd	r21, Y+51
	add	r2, r24
	adc	r3, r20
	adc	r4, r18
	adc	r5, r15
	ldd	r0, Z+36
	add	r2, r0
	ldd	r0, Z+37
	adc	r3, r0
	ldd	r0, Z+38
	adc	r4, r0
	ldd	r0, Z+39
	adc	r5, r0
	eor	r9, r2
	eor	r22, r3
	eor	r14, r4
	eor	r21, r5
	add	r11, r14
	adc	r23, r21
	adc	r19, r9
	adc	r17, r22
	eor	r24, r11
	eor	r20, r23
	eor	r18, r19
	eor	r15, r17
	mul	r24, r27
	mov	r24, r0
	mov	r7, r1
	mul	r20, r27
	or	r7, r0
	mov	r20, r1
	mul	r18, r27
	or	r20, r0
	mov	r18, r1
	mul	r15, r27
	or	r18, r0
	or	r24, r1
	add	r2, r20
	adc	r3, r18
	adc	r4, r24
	adc	r5, r7
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r14, r2
	eor	r21, r3
	eor	r9, r4
	eor	r22, r5
	add	r11, r21
	adc	r23, r9
	adc	r19, r22
	adc	r17, r14
	eor	r20, r11
	eor	r18, r23
	eor	r24, r19
	eor	r7, r17
	mov	r0, r7
	lsl	r0
	rol	r20
	rol	r18
	rol	r24
	rol	r7
	std	Y+16, r18
	std	Y+17, r24
	std	Y+18, r7
	std	Y+19, r20
	ldd	r15, Y+4
	ldd	r18, Y+5
	ldd	r24, Y+6
	ldd	r7, Y+7
	std	Y+32, r11
	std	Y+33, r23
	std	Y+34, r19
	std	Y+35, r17
	ldd	r20, Y+20
	ldd	r11, Y+21
	ldd	r23, Y+22
	ldd	r19, Y+23
	std	Y+48, r21
	std	Y+49, r9
	std	Y+50, r22
	std	Y+51, r14
	ldd	r17, Y+52
	ldd	r21, Y+53
	ldd	r9, Y+54
	ldd	r22, Y+55
	add	r15, r20
	adc	r18, r11
	adc	r24, r23
	adc	r7, r19
	ldd	r0, Z+20
	add	r15, r0
	ldd	r0, Z+21
	adc	r18, r0
	ldd	r0, Z+22
	adc	r24, r0
	ldd	r0, Z+23
	adc	r7, r0
	eor	r17, r15
	eor	r21, r18
	eor	r9, r24
	eor	r22, r7
	add	r12, r9
	adc	r26, r22
	adc	r10, r17
	adc	r25, r21
	eor	r20, r12
	eor	r11, r26
	eor	r23, r10
	eor	r19, r25
	mul	r20, r27
	mov	r20, r0
	mov	r14, r1
	mul	r11, r27
	or	r14, r0
	mov	r11, r1
	mul	r23, r27
	or	r11, r0
	mov	r23, r1
	mul	r19, r27
	or	r23, r0
	or	r20, r1
	add	r15, r11
	adc	r18, r23
	adc	r24, r20
	adc	r7, r14
	ldd	r0, Z+28
	add	r15, r0
	ldd	r0, Z+29
	adc	r18, r0
	ldd	r0, Z+30
	adc	r24, r0
	ldd	r0, Z+31
	adc	r7, r0
	eor	r9, r15
	eor	r22, r18
	eor	r17, r24
	eor	r21, r7
	add	r12, r22
	adc	r26, r17
	adc	r10, r21
	adc	r25, r9
	eor	r11, r12
	eor	r23, r26
	eor	r20, r10
	eor	r14, r25
	mov	r0, r14
	lsl	r0
	rol	r11
	rol	r23
	rol	r20
	rol	r14
	std	Y+36, r12
	std	Y+37, r26
	std	Y+38, r10
	std	Y+39, r25
	ldd	r19, Y+8
	ldd	r12, Y+9
	ldd	r26, Y+10
	ldd	r10, Y+11
	std	Y+52, r22
	std	Y+53, r17
	std	Y+54, r21
	std	Y+55, r9
	ldd	r25, Y+24
	ldd	r22, Y+25
	ldd	r17, Y+26
	ldd	r21, Y+27
	std	Y+4, r15
	std	Y+5, r18
	std	Y+6, r24
	std	Y+7, r7
	ldd	r9, Y+40
	ldd	r15, Y+41
	ldd	r18, Y+42
	ldd	r24, Y+43
	add	r19, r25
	adc	r12, r22
	adc	r26, r17
	adc	r10, r21
	ldd	r0, Z+8
	add	r19, r0
	ldd	r0, Z+9
	adc	r12, r0
	ldd	r0, Z+10
	adc	r26, r0
	ldd	r0, Z+11
	adc	r10, r0
	eor	r8, r19
	eor	r13, r12
	eor	r16, r26
	eor	r6, r10
	add	r9, r16
	adc	r15, r6
	adc	r18, r8
	adc	r24, r13
	eor	r25, r9
	eor	r22, r15
	eor	r17, r18
	eor	r21, r24
	mul	r25, r27
	mov	r25, r0
	mov	r7, r1
	mul	r22, r27
	or	r7, r0
	mov	r22, r1
	mul	r17, r27
	or	r22, r0
	mov	r17, r1
	mul	r21, r27
	or	r17, r0
	or	r25, r1
	add	r19, r22
	adc	r12, r17
	adc	r26, r25
	adc	r10, r7
	ldd	r0, Z+16
	add	r19, r0
	ldd	r0, Z+17
	adc	r12, r0
	ldd	r0, Z+18
	adc	r26, r0
	ldd	r0, Z+19
	adc	r10, r0
	eor	r16, r19
	eor	r6, r12
	eor	r8, r26
	eor	r13, r10
	add	r9, r6
	adc	r15, r8
	adc	r18, r13
	adc	r24, r16
	eor	r22, r9
	eor	r17, r15
	eor	r25, r18
	eor	r7, r24
	mov	r0, r7
	lsl	r0
	rol	r22
	rol	r17
	rol	r25
	rol	r7
	std	Y+56, r6
	std	Y+57, r8
	std	Y+58, r13
	std	Y+59, r16
	ldd	r21, Y+12
	ldd	r6, Y+13
	ldd	r8, Y+14
	ldd	r13, Y+15
	std	Y+8, r19
	std	Y+9, r12
	std	Y+10, r26
	std	Y+11, r10
	ldd	r16, Y+28
	ldd	r19, Y+29
	ldd	r12, Y+30
	ldd	r26, Y+31
	std	Y+24, r17
	std	Y+25, r25
	std	Y+26, r7
	std	Y+27, r22
	ldd	r10, Y+44
	ldd	r17, Y+45
	ldd	r25, Y+46
	ldd	r7, Y+47
	std	Y+40, r9
	std	Y+41, r15
	std	Y+42, r18
	std	Y+43, r24
	ldd	r22, Y+60
	ldd	r9, Y+61
	ldd	r15, Y+62
	ldd	r18, Y+63
	add	r21, r16
	adc	r6, r19
	adc	r8, r12
	adc	r13, r26
	ldd	r0, Z+40
	add	r21, r0
	ldd	r0, Z+41
	adc	r6, r0
	ldd	r0, Z+42
	adc	r8, r0
	ldd	r0, Z+43
	adc	r13, r0
	eor	r22, r21
	eor	r9, r6
	eor	r15, r8
	eor	r18, r13
	add	r10, r15
	adc	r17, r18
	adc	r25, r22
	adc	r7, r9
	eor	r16, r10
	eor	r19, r17
	eor	r12, r25
	eor	r26, r7
	mul	r16, r27
	mov	r16, r0
	mov	r24, r1
	mul	r19, r27
	or	r24, r0
	mov	r19, r1
	mul	r12, r27
	or	r19, r0
	mov	r12, r1
	mul	r26, r27
	or	r12, r0
	or	r16, r1
	add	r21, r19
	adc	r6, r12
	adc	r8, r16
	adc	r13, r24
	ldd	r0, Z+60
	add	r21, r0
	ldd	r0, Z+61
	adc	r6, r0
	ldd	r0, Z+62
	adc	r8, r0
	ldd	r0, Z+63
	adc	r13, r0
	eor	r15, r21
	eor	r18, r6
	eor	r22, r8
	eor	r9, r13
	add	r10, r18
	adc	r17, r22
	adc	r25, r9
	adc	r7, r15
	eor	r19, r10
	eor	r12, r17
	eor	r16, r25
	eor	r24, r7
	mov	r0, r24
	lsl	r0
	rol	r19
	rol	r12
	rol	r16
	rol	r24
	std	Y+12, r21
	std	Y+13, r6
	std	Y+14, r8
	std	Y+15, r13
	ldd	r26, Y+40
	ldd	r21, Y+41
	ldd	r6, Y+42
	ldd	r8, Y+43
	add	r2, r23
	adc	r3, r20
	adc	r4, r14
	adc	r5, r11
	ldd	r0, Z+56
	add	r2, r0
	ldd	r0, Z+57
	adc	r3, r0
	ldd	r0, Z+58
	adc	r4, r0
	ldd	r0, Z+59
	adc	r5, r0
	eor	r18, r2
	eor	r22, r3
	eor	r9, r4
	eor	r15, r5
	add	r26, r9
	adc	r21, r15
	adc	r6, r18
	adc	r8, r22
	eor	r23, r26
	eor	r20, r21
	eor	r14, r6
	eor	r11, r8
	mul	r23, r27
	mov	r23, r0
	mov	r13, r1
	mul	r20, r27
	or	r13, r0
	mov	r20, r1
	mul	r14, r27
	or	r20, r0
	mov	r14, r1
	mul	r11, r27
	or	r14, r0
	or	r23, r1
	add	r2, r20
	adc	r3, r14
	adc	r4, r23
	adc	r5, r13
	ldd	r0, Z+4
	add	r2, r0
	ldd	r0, Z+5
	adc	r3, r0
	ldd	r0, Z+6
	adc	r4, r0
	ldd	r0, Z+7
	adc	r5, r0
	eor	r9, r2
	eor	r15, r3
	eor	r18, r4
	eor	r22, r5
	add	r26, r15
	adc	r21, r18
	adc	r6, r22
	adc	r8, r9
	eor	r20, r26
	eor	r14, r21
	eor	r23, r6
	eor	r13, r8
	mov	r0, r13
	lsl	r0
	rol	r20
	rol	r14
	rol	r23
	rol	r13
	std	Y+60, r15
	std	Y+61, r18
	std	Y+62, r22
	std	Y+63, r9
	ldd	r11, Y+4
	ldd	r15, Y+5
	ldd	r18, Y+6
	ldd	r22, Y+7
	std	Y+40, r26
	std	Y+41, r21
	std	Y+42, r6
	std	Y+43, r8
	ldd	r9, Y+24
	ldd	r26, Y+25
	ldd	r21, Y+26
	ldd	r6, Y+27
	std	Y+20, r14
	std	Y+21, r23
	std	Y+22, r13
	std	Y+23, r20
	ldd	r8, Y+48
	ldd	r14, Y+49
	ldd	r23, Y+50
	ldd	r13, Y+51
	add	r11, r9
	adc	r15, r26
	adc	r18, r21
	adc	r22, r6
	ldd	r0, Z+44
	add	r11, r0
	ldd	r0, Z+45
	adc	r15, r0
	ldd	r0, Z+46
	adc	r18, r0
	ldd	r0, Z+47
	adc	r22, r0
	eor	r8, r11
	eor	r14, r15
	eor	r23, r18
	eor	r13, r22
	add	r10, r23
	adc	r17, r13
	adc	r25, r8
	adc	r7, r14
	eor	r9, r10
	eor	r26, r17
	eor	r21, r25
	eor	r6, r7
	mul	r9, r27
	mov	r9, r0
	mov	r20, r1
	mul	r26, r27
	or	r20, r0
	mov	r26, r1
	mul	r21, r27
	or	r26, r0
	mov	r21, r1
	mul	r6, r27
	or	r21, r0
	or	r9, r1
	add	r11, r26
	adc	r15, r21
	adc	r18, r9
	adc	r22, r20
	ldd	r0, Z+48
	add	r11, r0
	ldd	r0, Z+49
	adc	r15, r0
	ldd	r0, Z+50
	adc	r18, r0
	ldd	r0, Z+51
	adc	r22, r0
	eor	r23, r11
	eor	r13, r15
	eor	r8, r18
	eor	r14, r22
	add	r10, r13
	adc	r17, r8
	adc	r25, r14
	adc	r7, r23
	eor	r26, r10
	eor	r21, r17
	eor	r9, r25
	eor	r20, r7
	mov	r0, r20
	lsl	r0
	rol	r26
	rol	r21
	rol	r9
	rol	r20
	std	Y+44, r10
	std	Y+45, r17
	std	Y+46, r25
	std	Y+47, r7
	ldd	r6, Y+8
	ldd	r10, Y+9
	ldd	r17, Y+10
	ldd	r25, Y+11
	std	Y+24, r21
	std	Y+25, r9
	std	Y+26, r20
	std	Y+27, r26
	ldd	r7, Y+32
	ldd	r21, Y+33
	ldd	r9, Y+34
	ldd	r20, Y+35
	std	Y+4, r11
	std	Y+5, r15
	std	Y+6, r18
	std	Y+7, r22
	ldd	r26, Y+52
	ldd	r11, Y+53
	ldd	r15, Y+54
	ldd	r18, Y+55
	add	r6, r12
	adc	r10, r16
	adc	r17, r24
	adc	r25, r19
	ldd	r0, Z+24
	add	r6, r0
	ldd	r0, Z+25
	adc	r10, r0
	ldd	r0, Z+26
	adc	r17, r0
	ldd	r0, Z+27
	adc	r25, r0
	eor	r26, r6
	eor	r11, r10
	eor	r15, r17
	eor	r18, r25
	add	r7, r15
	adc	r21, r18
	adc	r9, r26
	adc	r20, r11
	eor	r12, r7
	eor	r16, r21
	eor	r24, r9
	eor	r19, r20
	mul	r12, r27
	mov	r12, r0
	mov	r22, r1
	mul	r16, r27
	or	r22, r0
	mov	r16, r1
	mul	r24, r27
	or	r16, r0
	mov	r24, r1
	mul	r19, r27
	or	r24, r0
	or	r12, r1
	add	r6, r16
	adc	r10, r24
	adc	r17, r12
	adc	r25, r22
	ldd	r0, Z+32
	add	r6, r0
	ldd	r0, Z+33
	adc	r10, r0
	ldd	r0, Z+34
	adc	r17, r0
	ldd	r0, Z+35
	adc	r25, r0
	eor	r15, r6
	eor	r18, r10
	eor	r26, r17
	eor	r11, r25
	add	r7, r18
	adc	r21, r26
	adc	r9, r11
	adc	r20, r15
	eor	r16, r7
	eor	r24, r21
	eor	r12, r9
	eor	r22, r20
	mov	r0, r22
	lsl	r0
	rol	r16
	rol	r24
	rol	r12
	rol	r22
	std	Y+28, r24
	std	Y+29, r12
	std	Y+30, r22
	std	Y+31, r16
	ldd	r19, Y+12
	ldd	r24, Y+13
	ldd	r12, Y+14
	ldd	r22, Y+15
	std	Y+8, r6
	std	Y+9, r10
	std	Y+10, r17
	std	Y+11, r25
	ldd	r16, Y+16
	ldd	r6, Y+17
	ldd	r10, Y+18
	ldd	r17, Y+19
	std	Y+52, r18
	std	Y+53, r26
	std	Y+54, r11
	std	Y+55, r15
	ldd	r25, Y+36
	ldd	r18, Y+37
	ldd	r26, Y+38
	ldd	r11, Y+39
	std	Y+48, r13
	std	Y+49, r8
	std	Y+50, r14
	std	Y+51, r23
	ldd	r15, Y+56
	ldd	r13, Y+57
	ldd	r8, Y+58
	ldd	r14, Y+59
	add	r19, r16
	adc	r24, r6
	adc	r12, r10
	adc	r22, r17
	ldd	r0, Z+12
	add	r19, r0
	ldd	r0, Z+13
	adc	r24, r0
	ldd	r0, Z+14
	adc	r12, r0
	ldd	r0, Z+15
	adc	r22, r0
	eor	r15, r19
	eor	r13, r24
	eor	r8, r12
	eor	r14, r22
	add	r25, r8
	adc	r18, r14
	adc	r26, r15
	adc	r11, r13
	eor	r16, r25
	eor	r6, r18
	eor	r10, r26
	eor	r17, r11
	mul	r16, r27
	mov	r16, r0
	mov	r23, r1
	mul	r6, r27
	or	r23, r0
	mov	r6, r1
	mul	r10, r27
	or	r6, r0
	mov	r10, r1
	mul	r17, r27
	or	r10, r0
	or	r16, r1
	add	r19, r6
	adc	r24, r10
	adc	r12, r16
	adc	r22, r23
	ldd	r0, Z+52
	add	r19, r0
	ldd	r0, Z+53
	adc	r24, r0
	ldd	r0, Z+54
	adc	r12, r0
	ldd	r0, Z+55
	adc	r22, r0
	eor	r8, r19
	eor	r14, r24
	eor	r15, r12
	eor	r13, r22
	add	r25, r14
	adc	r18, r15
	adc	r26, r13
	adc	r11, r8
	eor	r6, r25
	eor	r10, r18
	eor	r16, r26
	eor	r23, r11
	mov	r0, r23
	lsl	r0
	rol	r6
	rol	r10
	rol	r16
	rol	r23
	std	Y+12, r19
	std	Y+13, r24
	std	Y+14, r12
	std	Y+15, r22
	ldd	r17, Y+48
	ldd	r19, Y+49
	ldd	r24, Y+50
	ldd	r12, Y+51
	add	r2, r10
	adc	r3, r16
	adc	r4, r23
	adc	r5, r6
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r17, r2
	eor	r19, r3
	eor	r24, r4
	eor	r12, r5
	add	r7, r24
	adc	r21, r12
	adc	r9, r17
	adc	r20, r19
	eor	r10, r7
	eor	r16, r21
	eor	r23, r9
	eor	r6, r20
	mul	r10, r27
	mov	r10, r0
	mov	r22, r1
	mul	r16, r27
	or	r22, r0
	mov	r16, r1
	mul	r23, r27
	or	r16, r0
	mov	r23, r1
	mul	r6, r27
	or	r23, r0
	or	r10, r1
	add	r2, r16
	adc	r3, r23
	adc	r4, r10
	adc	r5, r22
	ldd	r0, Z+48
	add	r2, r0
	ldd	r0, Z+49
	adc	r3, r0
	ldd	r0, Z+50
	adc	r4, r0
	ldd	r0, Z+51
	adc	r5, r0
	eor	r24, r2
	eor	r12, r3
	eor	r17, r4
	eor	r19, r5
	add	r7, r12
	adc	r21, r17
	adc	r9, r19
	adc	r20, r24
	eor	r16, r7
	eor	r23, r21
	eor	r10, r9
	eor	r22, r20
	mov	r0, r22
	lsl	r0
	rol	r16
	rol	r23
	rol	r10
	rol	r22
	std	Y+16, r23
	std	Y+17, r10
	std	Y+18, r22
	std	Y+19, r16
	ldd	r6, Y+4
	ldd	r23, Y+5
	ldd	r10, Y+6
	ldd	r22, Y+7
	std	Y+32, r7
	std	Y+33, r21
	std	Y+34, r9
	std	Y+35, r20
	ldd	r16, Y+20
	ldd	r7, Y+21
	ldd	r21, Y+22
	ldd	r9, Y+23
	std	Y+48, r12
	std	Y+49, r17
	std	Y+50, r19
	std	Y+51, r24
	ldd	r20, Y+52
	ldd	r12, Y+53
	ldd	r17, Y+54
	ldd	r19, Y+55
	add	r6, r16
	adc	r23, r7
	adc	r10, r21
	adc	r22, r9
	ldd	r0, Z+24
	add	r6, r0
	ldd	r0, Z+25
	adc	r23, r0
	ldd	r0, Z+26
	adc	r10, r0
	ldd	r0, Z+27
	adc	r22, r0
	eor	r20, r6
	eor	r12, r23
	eor	r17, r10
	eor	r19, r22
	add	r25, r17
	adc	r18, r19
	adc	r26, r20
	adc	r11, r12
	eor	r16, r25
	eor	r7, r18
	eor	r21, r26
	eor	r9, r11
	mul	r16, r27
	mov	r16, r0
	mov	r24, r1
	mul	r7, r27
	or	r24, r0
	mov	r7, r1
	mul	r21, r27
	or	r7, r0
	mov	r21, r1
	mul	r9, r27
	or	r21, r0
	or	r16, r1
	add	r6, r7
	adc	r23, r21
	adc	r10, r16
	adc	r22, r24
	ldd	r0, Z+40
	add	r6, r0
	ldd	r0, Z+41
	adc	r23, r0
	ldd	r0, Z+42
	adc	r10, r0
	ldd	r0, Z+43
	adc	r22, r0
	eor	r17, r6
	eor	r19, r23
	eor	r20, r10
	eor	r12, r22
	add	r25, r19
	adc	r18, r20
	adc	r26, r12
	adc	r11, r17
	eor	r7, r25
	eor	r21, r18
	eor	r16, r26
	eor	r24, r11
	mov	r0, r24
	lsl	r0
	rol	r7
	rol	r21
	rol	r16
	rol	r24
	std	Y+36, r25
	std	Y+37, r18
	std	Y+38, r26
	std	Y+39, r11
	ldd	r9, Y+8
	ldd	r25, Y+9
	ldd	r18, Y+10
	ldd	r26, Y+11
	std	Y+52, r19
	std	Y+53, r20
	std	Y+54, r12
	std	Y+55, r17
	ldd	r11, Y+24
	ldd	r19, Y+25
	ldd	r20, Y+26
	ldd	r12, Y+27
	std	Y+4, r6
	std	Y+5, r23
	std	Y+6, r10
	std	Y+7, r22
	ldd	r17, Y+40
	ldd	r6, Y+41
	ldd	r23, Y+42
	ldd	r10, Y+43
	add	r9, r11
	adc	r25, r19
	adc	r18, r20
	adc	r26, r12
	ldd	r0, Z+0
	add	r9, r0
	ldd	r0, Z+1
	adc	r25, r0
	ldd	r0, Z+2
	adc	r18, r0
	ldd	r0, Z+3
	adc	r26, r0
	eor	r14, r9
	eor	r15, r25
	eor	r13, r18
	eor	r8, r26
	add	r17, r13
	adc	r6, r8
	adc	r23, r14
	adc	r10, r15
	eor	r11, r17
	eor	r19, r6
	eor	r20, r23
	eor	r12, r10
	mul	r11, r27
	mov	r11, r0
	mov	r22, r1
	mul	r19, r27
	or	r22, r0
	mov	r19, r1
	mul	r20, r27
	or	r19, r0
	mov	r20, r1
	mul	r12, r27
	or	r20, r0
	or	r11, r1
	add	r9, r19
	adc	r25, r20
	adc	r18, r11
	adc	r26, r22
	ldd	r0, Z+44
	add	r9, r0
	ldd	r0, Z+45
	adc	r25, r0
	ldd	r0, Z+46
	adc	r18, r0
	ldd	r0, Z+47
	adc	r26, r0
	eor	r13, r9
	eor	r8, r25
	eor	r14, r18
	eor	r15, r26
	add	r17, r8
	adc	r6, r14
	adc	r23, r15
	adc	r10, r13
	eor	r19, r17
	eor	r20, r6
	eor	r11, r23
	eor	r22, r10
	mov	r0, r22
	lsl	r0
	rol	r19
	rol	r20
	rol	r11
	rol	r22
	std	Y+56, r8
	std	Y+57, r14
	std	Y+58, r15
	std	Y+59, r13
	ldd	r12, Y+12
	ldd	r8, Y+13
	ldd	r14, Y+14
	ldd	r15, Y+15
	std	Y+8, r9
	std	Y+9, r25
	std	Y+10, r18
	std	Y+11, r26
	ldd	r13, Y+28
	ldd	r9, Y+29
	ldd	r25, Y+30
	ldd	r18, Y+31
	std	Y+24, r20
	std	Y+25, r11
	std	Y+26, r22
	std	Y+27, r19
	ldd	r26, Y+44
	ldd	r20, Y+45
	ldd	r11, Y+46
	ldd	r22, Y+47
	std	Y+40, r17
	std	Y+41, r6
	std	Y+42, r23
	std	Y+43, r10
	ldd	r19, Y+60
	ldd	r17, Y+61
	ldd	r6, Y+62
	ldd	r23, Y+63
	add	r12, r13
	adc	r8, r9
	adc	r14, r25
	adc	r15, r18
	ldd	r0, Z+32
	add	r12, r0
	ldd	r0, Z+33
	adc	r8, r0
	ldd	r0, Z+34
	adc	r14, r0
	ldd	r0, Z+35
	adc	r15, r0
	eor	r19, r12
	eor	r17, r8
	eor	r6, r14
	eor	r23, r15
	add	r26, r6
	adc	r20, r23
	adc	r11, r19
	adc	r22, r17
	eor	r13, r26
	eor	r9, r20
	eor	r25, r11
	eor	r18, r22
	mul	r13, r27
	mov	r13, r0
	mov	r10, r1
	mul	r9, r27
	or	r10, r0
	mov	r9, r1
	mul	r25, r27
	or	r9, r0
	mov	r25, r1
	mul	r18, r27
	or	r25, r0
	or	r13, r1
	add	r12, r9
	adc	r8, r25
	adc	r14, r13
	adc	r15, r10
	ldd	r0, Z+12
	add	r12, r0
	ldd	r0, Z+13
	adc	r8, r0
	ldd	r0, Z+14
	adc	r14, r0
	ldd	r0, Z+15
	adc	r15, r0
	eor	r6, r12
	eor	r23, r8
	eor	r19, r14
	eor	r17, r15
	add	r26, r23
	adc	r20, r19
	adc	r11, r17
	adc	r22, r6
	eor	r9, r26
	eor	r25, r20
	eor	r13, r11
	eor	r10, r22
	mov	r0, r10
	lsl	r0
	rol	r9
	rol	r25
	rol	r13
	rol	r10
	std	Y+12, r12
	std	Y+13, r8
	std	Y+14, r14
	std	Y+15, r15
	ldd	r18, Y+40
	ldd	r12, Y+41
	ldd	r8, Y+42
	ldd	r14, Y+43
	add	r2, r21
	adc	r3, r16
	adc	r4, r24
	adc	r5, r7
	ldd	r0, Z+16
	add	r2, r0
	ldd	r0, Z+17
	adc	r3, r0
	ldd	r0, Z+18
	adc	r4, r0
	ldd	r0, Z+19
	adc	r5, r0
	eor	r23, r2
	eor	r19, r3
	eor	r17, r4
	eor	r6, r5
	add	r18, r17
	adc	r12, r6
	adc	r8, r23
	adc	r14, r19
	eor	r21, r18
	eor	r16, r12
	eor	r24, r8
	eor	r7, r14
	mul	r21, r27
	mov	r21, r0
	mov	r15, r1
	mul	r16, r27
	or	r15, r0
	mov	r16, r1
	mul	r24, r27
	or	r16, r0
	mov	r24, r1
	mul	r7, r27
	or	r24, r0
	or	r21, r1
	add	r2, r16
	adc	r3, r24
	adc	r4, r21
	adc	r5, r15
	ldd	r0, Z+52
	add	r2, r0
	ldd	r0, Z+53
	adc	r3, r0
	ldd	r0, Z+54
	adc	r4, r0
	ldd	r0, Z+55
	adc	r5, r0
	eor	r17, r2
	eor	r6, r3
	eor	r23, r4
	eor	r19, r5
	add	r18, r6
	adc	r12, r23
	adc	r8, r19
	adc	r14, r17
	eor	r16, r18
	eor	r24, r12
	eor	r21, r8
	eor	r15, r14
	mov	r0, r15
	lsl	r0
	rol	r16
	rol	r24
	rol	r21
	rol	r15
	std	Y+60, r6
	std	Y+61, r23
	std	Y+62, r19
	std	Y+63, r17
	ldd	r7, Y+4
	ldd	r6, Y+5
	ldd	r23, Y+6
	ldd	r19, Y+7
	std	Y+40, r18
	std	Y+41, r12
	std	Y+42, r8
	std	Y+43, r14
	ldd	r17, Y+24
	ldd	r18, Y+25
	ldd	r12, Y+26
	ldd	r8, Y+27
	std	Y+20, r24
	std	Y+21, r21
	std	Y+22, r15
	std	Y+23, r16
	ldd	r14, Y+48
	ldd	r24, Y+49
	ldd	r21, Y+50
	ldd	r15, Y+51
	add	r7, r17
	adc	r6, r18
	adc	r23, r12
	adc	r19, r8
	ldd	r0, Z+28
	add	r7, r0
	ldd	r0, Z+29
	adc	r6, r0
	ldd	r0, Z+30
	adc	r23, r0
	ldd	r0, Z+31
	adc	r19, r0
	eor	r14, r7
	eor	r24, r6
	eor	r21, r23
	eor	r15, r19
	add	r26, r21
	adc	r20, r15
	adc	r11, r14
	adc	r22, r24
	eor	r17, r26
	eor	r18, r20
	eor	r12, r11
	eor	r8, r22
	mul	r17, r27
	mov	r17, r0
	mov	r16, r1
	mul	r18, r27
	or	r16, r0
	mov	r18, r1
	mul	r12, r27
	or	r18, r0
	mov	r12, r1
	mul	r8, r27
	or	r12, r0
	or	r17, r1
	add	r7, r18
	adc	r6, r12
	adc	r23, r17
	adc	r19, r16
	ldd	r0, Z+20
	add	r7, r0
	ldd	r0, Z+21
	adc	r6, r0
	ldd	r0, Z+22
	adc	r23, r0
	ldd	r0, Z+23
	adc	r19, r0
	eor	r21, r7
	eor	r15, r6
	eor	r14, r23
	eor	r24, r19
	add	r26, r15
	adc	r20, r14
	adc	r11, r24
	adc	r22, r21
	eor	r18, r26
	eor	r12, r20
	eor	r17, r11
	eor	r16, r22
	mov	r0, r16
	lsl	r0
	rol	r18
	rol	r12
	rol	r17
	rol	r16
	std	Y+44, r26
	std	Y+45, r20
	std	Y+46, r11
	std	Y+47, r22
	ldd	r8, Y+8
	ldd	r26, Y+9
	ldd	r20, Y+10
	ldd	r11, Y+11
	std	Y+24, r12
	std	Y+25, r17
	std	Y+26, r16
	std	Y+27, r18
	ldd	r22, Y+32
	ldd	r12, Y+33
	ldd	r17, Y+34
	ldd	r16, Y+35
	std	Y+4, r7
	std	Y+5, r6
	std	Y+6, r23
	std	Y+7, r19
	ldd	r18, Y+52
	ldd	r7, Y+53
	ldd	r6, Y+54
	ldd	r23, Y+55
	add	r8, r25
	adc	r26, r13
	adc	r20, r10
	adc	r11, r9
	ldd	r0, Z+60
	add	r8, r0
	ldd	r0, Z+61
	adc	r26, r0
	ldd	r0, Z+62
	adc	r20, r0
	ldd	r0, Z+63
	adc	r11, r0
	eor	r18, r8
	eor	r7, r26
	eor	r6, r20
	eor	r23, r11
	add	r22, r6
	adc	r12, r23
	adc	r17, r18
	adc	r16, r7
	eor	r25, r22
	eor	r13, r12
	eor	r10, r17
	eor	r9, r16
	mul	r25, r27
	mov	r25, r0
	mov	r19, r1
	mul	r13, r27
	or	r19, r0
	mov	r13, r1
	mul	r10, r27
	or	r13, r0
	mov	r10, r1
	mul	r9, r27
	or	r10, r0
	or	r25, r1
	add	r8, r13
	adc	r26, r10
	adc	r20, r25
	adc	r11, r19
	ldd	r0, Z+56
	add	r8, r0
	ldd	r0, Z+57
	adc	r26, r0
	ldd	r0, Z+58
	adc	r20, r0
	ldd	r0, Z+59
	adc	r11, r0
	eor	r6, r8
	eor	r23, r26
	eor	r18, r20
	eor	r7, r11
	add	r22, r23
	adc	r12, r18
	adc	r17, r7
	adc	r16, r6
	eor	r13, r22
	eor	r10, r12
	eor	r25, r17
	eor	r19, r16
	mov	r0, r19
	lsl	r0
	rol	r13
	rol	r10
	rol	r25
	rol	r19
	std	Y+28, r10
	std	Y+29, r25
	std	Y+30, r19
	std	Y+31, r13
	ldd	r9, Y+12
	ldd	r10, Y+13
	ldd	r25, Y+14
	ldd	r19, Y+15
	std	Y+8, r8
	std	Y+9, r26
	std	Y+10, r20
	std	Y+11, r11
	ldd	r13, Y+16
	ldd	r8, Y+17
	ldd	r26, Y+18
	ldd	r20, Y+19
	std	Y+52, r23
	std	Y+53, r18
	std	Y+54, r7
	std	Y+55, r6
	ldd	r11, Y+36
	ldd	r23, Y+37
	ldd	r18, Y+38
	ldd	r7, Y+39
	std	Y+48, r15
	std	Y+49, r14
	std	Y+50, r24
	std	Y+51, r21
	ldd	r6, Y+56
	ldd	r15, Y+57
	ldd	r14, Y+58
	ldd	r24, Y+59
	add	r9, r13
	adc	r10, r8
	adc	r25, r26
	adc	r19, r20
	ldd	r0, Z+4
	add	r9, r0
	ldd	r0, Z+5
	adc	r10, r0
	ldd	r0, Z+6
	adc	r25, r0
	ldd	r0, Z+7
	adc	r19, r0
	eor	r6, r9
	eor	r15, r10
	eor	r14, r25
	eor	r24, r19
	add	r11, r14
	adc	r23, r24
	adc	r18, r6
	adc	r7, r15
	eor	r13, r11
	eor	r8, r23
	eor	r26, r18
	eor	r20, r7
	mul	r13, r27
	mov	r13, r0
	mov	r21, r1
	mul	r8, r27
	or	r21, r0
	mov	r8, r1
	mul	r26, r27
	or	r8, r0
	mov	r26, r1
	mul	r20, r27
	or	r26, r0
	or	r13, r1
	add	r9, r8
	adc	r10, r26
	adc	r25, r13
	adc	r19, r21
	ldd	r0, Z+36
	add	r9, r0
	ldd	r0, Z+37
	adc	r10, r0
	ldd	r0, Z+38
	adc	r25, r0
	ldd	r0, Z+39
	adc	r19, r0
	eor	r14, r9
	eor	r24, r10
	eor	r6, r25
	eor	r15, r19
	add	r11, r24
	adc	r23, r6
	adc	r18, r15
	adc	r7, r14
	eor	r8, r11
	eor	r26, r23
	eor	r13, r18
	eor	r21, r7
	mov	r0, r21
	lsl	r0
	rol	r8
	rol	r26
	rol	r13
	rol	r21
	std	Y+12, r9
	std	Y+13, r10
	std	Y+14, r25
	std	Y+15, r19
	ldd	r20, Y+48
	ldd	r9, Y+49
	ldd	r10, Y+50
	ldd	r25, Y+51
	add	r2, r26
	adc	r3, r13
	adc	r4, r21
	adc	r5, r8
	ldd	r0, Z+48
	add	r2, r0
	ldd	r0, Z+49
	adc	r3, r0
	ldd	r0, Z+50
	adc	r4, r0
	ldd	r0, Z+51
	adc	r5, r0
	eor	r20, r2
	eor	r9, r3
	eor	r10, r4
	eor	r25, r5
	add	r22, r10
	adc	r12, r25
	adc	r17, r20
	adc	r16, r9
	eor	r26, r22
	eor	r13, r12
	eor	r21, r17
	eor	r8, r16
	mul	r26, r27
	mov	r26, r0
	mov	r19, r1
	mul	r13, r27
	or	r19, r0
	mov	r13, r1
	mul	r21, r27
	or	r13, r0
	mov	r21, r1
	mul	r8, r27
	or	r21, r0
	or	r26, r1
	add	r2, r13
	adc	r3, r21
	adc	r4, r26
	adc	r5, r19
	ldd	r0, Z+20
	add	r2, r0
	ldd	r0, Z+21
	adc	r3, r0
	ldd	r0, Z+22
	adc	r4, r0
	ldd	r0, Z+23
	adc	r5, r0
	eor	r10, r2
	eor	r25, r3
	eor	r20, r4
	eor	r9, r5
	add	r22, r25
	adc	r12, r20
	adc	r17, r9
	adc	r16, r10
	eor	r13, r22
	eor	r21, r12
	eor	r26, r17
	eor	r19, r16
	mov	r0, r19
	lsl	r0
	rol	r13
	rol	r21
	rol	r26
	rol	r19
	std	Y+16, r21
	std	Y+17, r26
	std	Y+18, r19
	std	Y+19, r13
	ldd	r8, Y+4
	ldd	r21, Y+5
	ldd	r26, Y+6
	ldd	r19, Y+7
	std	Y+32, r22
	std	Y+33, r12
	std	Y+34, r17
	std	Y+35, r16
	ldd	r13, Y+20
	ldd	r22, Y+21
	ldd	r12, Y+22
	ldd	r17, Y+23
	std	Y+48, r25
	std	Y+49, r20
	std	Y+50, r9
	std	Y+51, r10
	ldd	r16, Y+52
	ldd	r25, Y+53
	ldd	r20, Y+54
	ldd	r9, Y+55
	add	r8, r13
	adc	r21, r22
	adc	r26, r12
	adc	r19, r17
	ldd	r0, Z+4
	add	r8, r0
	ldd	r0, Z+5
	adc	r21, r0
	ldd	r0, Z+6
	adc	r26, r0
	ldd	r0, Z+7
	adc	r19, r0
	eor	r16, r8
	eor	r25, r21
	eor	r20, r26
	eor	r9, r19
	add	r11, r20
	adc	r23, r9
	adc	r18, r16
	adc	r7, r25
	eor	r13, r11
	eor	r22, r23
	eor	r12, r18
	eor	r17, r7
	mul	r13, r27
	mov	r13, r0
	mov	r10, r1
	mul	r22, r27
	or	r10, r0
	mov	r22, r1
	mul	r12, r27
	or	r22, r0
	mov	r12, r1
	mul	r17, r27
	or	r12, r0
	or	r13, r1
	add	r8, r22
	adc	r21, r12
	adc	r26, r13
	adc	r19, r10
	ldd	r0, Z+60
	add	r8, r0
	ldd	r0, Z+61
	adc	r21, r0
	ldd	r0, Z+62
	adc	r26, r0
	ldd	r0, Z+63
	adc	r19, r0
	eor	r20, r8
	eor	r9, r21
	eor	r16, r26
	eor	r25, r19
	add	r11, r9
	adc	r23, r16
	adc	r18, r25
	adc	r7, r20
	eor	r22, r11
	eor	r12, r23
	eor	r13, r18
	eor	r10, r7
	mov	r0, r10
	lsl	r0
	rol	r22
	rol	r12
	rol	r13
	rol	r10
	std	Y+36, r11
	std	Y+37, r23
	std	Y+38, r18
	std	Y+39, r7
	ldd	r17, Y+8
	ldd	r11, Y+9
	ldd	r23, Y+10
	ldd	r18, Y+11
	std	Y+52, r9
	std	Y+53, r16
	std	Y+54, r25
	std	Y+55, r20
	ldd	r7, Y+24
	ldd	r9, Y+25
	ldd	r16, Y+26
	ldd	r25, Y+27
	std	Y+4, r8
	std	Y+5, r21
	std	Y+6, r26
	std	Y+7, r19
	ldd	r20, Y+40
	ldd	r8, Y+41
	ldd	r21, Y+42
	ldd	r26, Y+43
	add	r17, r7
	adc	r11, r9
	adc	r23, r16
	adc	r18, r25
	ldd	r0, Z+56
	add	r17, r0
	ldd	r0, Z+57
	adc	r11, r0
	ldd	r0, Z+58
	adc	r23, r0
	ldd	r0, Z+59
	adc	r18, r0
	eor	r24, r17
	eor	r6, r11
	eor	r15, r23
	eor	r14, r18
	add	r20, r15
	adc	r8, r14
	adc	r21, r24
	adc	r26, r6
	eor	r7, r20
	eor	r9, r8
	eor	r16, r21
	eor	r25, r26
	mul	r7, r27
	mov	r7, r0
	mov	r19, r1
	mul	r9, r27
	or	r19, r0
	mov	r9, r1
	mul	r16, r27
	or	r9, r0
	mov	r16, r1
	mul	r25, r27
	or	r16, r0
	or	r7, r1
	add	r17, r9
	adc	r11, r16
	adc	r23, r7
	adc	r18, r19
	ldd	r0, Z+52
	add	r17, r0
	ldd	r0, Z+53
	adc	r11, r0
	ldd	r0, Z+54
	adc	r23, r0
	ldd	r0, Z+55
	adc	r18, r0
	eor	r15, r17
	eor	r14, r11
	eor	r24, r23
	eor	r6, r18
	add	r20, r14
	adc	r8, r24
	adc	r21, r6
	adc	r26, r15
	eor	r9, r20
	eor	r16, r8
	eor	r7, r21
	eor	r19, r26
	mov	r0, r19
	lsl	r0
	rol	r9
	rol	r16
	rol	r7
	rol	r19
	std	Y+56, r14
	std	Y+57, r24
	std	Y+58, r6
	std	Y+59, r15
	ldd	r25, Y+12
	ldd	r14, Y+13
	ldd	r24, Y+14
	ldd	r6, Y+15
	std	Y+8, r17
	std	Y+9, r11
	std	Y+10, r23
	std	Y+11, r18
	ldd	r15, Y+28
	ldd	r17, Y+29
	ldd	r11, Y+30
	ldd	r23, Y+31
	std	Y+24, r16
	std	Y+25, r7
	std	Y+26, r19
	std	Y+27, r9
	ldd	r18, Y+44
	ldd	r16, Y+45
	ldd	r7, Y+46
	ldd	r19, Y+47
	std	Y+40, r20
	std	Y+41, r8
	std	Y+42, r21
	std	Y+43, r26
	ldd	r9, Y+60
	ldd	r20, Y+61
	ldd	r8, Y+62
	ldd	r21, Y+63
	add	r25, r15
	adc	r14, r17
	adc	r24, r11
	adc	r6, r23
	ldd	r0, Z+16
	add	r25, r0
	ldd	r0, Z+17
	adc	r14, r0
	ldd	r0, Z+18
	adc	r24, r0
	ldd	r0, Z+19
	adc	r6, r0
	eor	r9, r25
	eor	r20, r14
	eor	r8, r24
	eor	r21, r6
	add	r18, r8
	adc	r16, r21
	adc	r7, r9
	adc	r19, r20
	eor	r15, r18
	eor	r17, r16
	eor	r11, r7
	eor	r23, r19
	mul	r15, r27
	mov	r15, r0
	mov	r26, r1
	mul	r17, r27
	or	r26, r0
	mov	r17, r1
	mul	r11, r27
	or	r17, r0
	mov	r11, r1
	mul	r23, r27
	or	r11, r0
	or	r15, r1
	add	r25, r17
	adc	r14, r11
	adc	r24, r15
	adc	r6, r26
	ldd	r0, Z+40
	add	r25, r0
	ldd	r0, Z+41
	adc	r14, r0
	ldd	r0, Z+42
	adc	r24, r0
	ldd	r0, Z+43
	adc	r6, r0
	eor	r8, r25
	eor	r21, r14
	eor	r9, r24
	eor	r20, r6
	add	r18, r21
	adc	r16, r9
	adc	r7, r20
	adc	r19, r8
	eor	r17, r18
	eor	r11, r16
	eor	r15, r7
	eor	r26, r19
	mov	r0, r26
	lsl	r0
	rol	r17
	rol	r11
	rol	r15
	rol	r26
	std	Y+12, r25
	std	Y+13, r14
	std	Y+14, r24
	std	Y+15, r6
	ldd	r23, Y+40
	ldd	r25, Y+41
	ldd	r14, Y+42
	ldd	r24, Y+43
	add	r2, r12
	adc	r3, r13
	adc	r4, r10
	adc	r5, r22
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r21, r2
	eor	r9, r3
	eor	r20, r4
	eor	r8, r5
	add	r23, r20
	adc	r25, r8
	adc	r14, r21
	adc	r24, r9
	eor	r12, r23
	eor	r13, r25
	eor	r10, r14
	eor	r22, r24
	mul	r12, r27
	mov	r12, r0
	mov	r6, r1
	mul	r13, r27
	or	r6, r0
	mov	r13, r1
	mul	r10, r27
	or	r13, r0
	mov	r10, r1
	mul	r22, r27
	or	r10, r0
	or	r12, r1
	add	r2, r13
	adc	r3, r10
	adc	r4, r12
	adc	r5, r6
	ldd	r0, Z+28
	add	r2, r0
	ldd	r0, Z+29
	adc	r3, r0
	ldd	r0, Z+30
	adc	r4, r0
	ldd	r0, Z+31
	adc	r5, r0
	eor	r20, r2
	eor	r8, r3
	eor	r21, r4
	eor	r9, r5
	add	r23, r8
	adc	r25, r21
	adc	r14, r9
	adc	r24, r20
	eor	r13, r23
	eor	r10, r25
	eor	r12, r14
	eor	r6, r24
	mov	r0, r6
	lsl	r0
	rol	r13
	rol	r10
	rol	r12
	rol	r6
	std	Y+60, r8
	std	Y+61, r21
	std	Y+62, r9
	std	Y+63, r20
	ldd	r22, Y+4
	ldd	r8, Y+5
	ldd	r21, Y+6
	ldd	r9, Y+7
	std	Y+40, r23
	std	Y+41, r25
	std	Y+42, r14
	std	Y+43, r24
	ldd	r20, Y+24
	ldd	r23, Y+25
	ldd	r25, Y+26
	ldd	r14, Y+27
	std	Y+20, r10
	std	Y+21, r12
	std	Y+22, r6
	std	Y+23, r13
	ldd	r24, Y+48
	ldd	r10, Y+49
	ldd	r12, Y+50
	ldd	r6, Y+51
	add	r22, r20
	adc	r8, r23
	adc	r21, r25
	adc	r9, r14
	ldd	r0, Z+24
	add	r22, r0
	ldd	r0, Z+25
	adc	r8, r0
	ldd	r0, Z+26
	adc	r21, r0
	ldd	r0, Z+27
	adc	r9, r0
	eor	r24, r22
	eor	r10, r8
	eor	r12, r21
	eor	r6, r9
	add	r18, r12
	adc	r16, r6
	adc	r7, r24
	adc	r19, r10
	eor	r20, r18
	eor	r23, r16
	eor	r25, r7
	eor	r14, r19
	mul	r20, r27
	mov	r20, r0
	mov	r13, r1
	mul	r23, r27
	or	r13, r0
	mov	r23, r1
	mul	r25, r27
	or	r23, r0
	mov	r25, r1
	mul	r14, r27
	or	r25, r0
	or	r20, r1
	add	r22, r23
	adc	r8, r25
	adc	r21, r20
	adc	r9, r13
	ldd	r0, Z+12
	add	r22, r0
	ldd	r0, Z+13
	adc	r8, r0
	ldd	r0, Z+14
	adc	r21, r0
	ldd	r0, Z+15
	adc	r9, r0
	eor	r12, r22
	eor	r6, r8
	eor	r24, r21
	eor	r10, r9
	add	r18, r6
	adc	r16, r24
	adc	r7, r10
	adc	r19, r12
	eor	r23, r18
	eor	r25, r16
	eor	r20, r7
	eor	r13, r19
	mov	r0, r13
	lsl	r0
	rol	r23
	rol	r25
	rol	r20
	rol	r13
	std	Y+44, r18
	std	Y+45, r16
	std	Y+46, r7
	std	Y+47, r19
	ldd	r14, Y+8
	ldd	r18, Y+9
	ldd	r16, Y+10
	ldd	r7, Y+11
	std	Y+24, r25
	std	Y+25, r20
	std	Y+26, r13
	std	Y+27, r23
	ldd	r19, Y+32
	ldd	r25, Y+33
	ldd	r20, Y+34
	ldd	r13, Y+35
	std	Y+4, r22
	std	Y+5, r8
	std	Y+6, r21
	std	Y+7, r9
	ldd	r23, Y+52
	ldd	r22, Y+53
	ldd	r8, Y+54
	ldd	r21, Y+55
	add	r14, r11
	adc	r18, r15
	adc	r16, r26
	adc	r7, r17
	ldd	r0, Z+36
	add	r14, r0
	ldd	r0, Z+37
	adc	r18, r0
	ldd	r0, Z+38
	adc	r16, r0
	ldd	r0, Z+39
	adc	r7, r0
	eor	r23, r14
	eor	r22, r18
	eor	r8, r16
	eor	r21, r7
	add	r19, r8
	adc	r25, r21
	adc	r20, r23
	adc	r13, r22
	eor	r11, r19
	eor	r15, r25
	eor	r26, r20
	eor	r17, r13
	mul	r11, r27
	mov	r11, r0
	mov	r9, r1
	mul	r15, r27
	or	r9, r0
	mov	r15, r1
	mul	r26, r27
	or	r15, r0
	mov	r26, r1
	mul	r17, r27
	or	r26, r0
	or	r11, r1
	add	r14, r15
	adc	r18, r26
	adc	r16, r11
	adc	r7, r9
	ldd	r0, Z+8
	add	r14, r0
	ldd	r0, Z+9
	adc	r18, r0
	ldd	r0, Z+10
	adc	r16, r0
	ldd	r0, Z+11
	adc	r7, r0
	eor	r8, r14
	eor	r21, r18
	eor	r23, r16
	eor	r22, r7
	add	r19, r21
	adc	r25, r23
	adc	r20, r22
	adc	r13, r8
	eor	r15, r19
	eor	r26, r25
	eor	r11, r20
	eor	r9, r13
	mov	r0, r9
	lsl	r0
	rol	r15
	rol	r26
	rol	r11
	rol	r9
	std	Y+28, r26
	std	Y+29, r11
	std	Y+30, r9
	std	Y+31, r15
	ldd	r17, Y+12
	ldd	r26, Y+13
	ldd	r11, Y+14
	ldd	r9, Y+15
	std	Y+8, r14
	std	Y+9, r18
	std	Y+10, r16
	std	Y+11, r7
	ldd	r15, Y+16
	ldd	r14, Y+17
	ldd	r18, Y+18
	ldd	r16, Y+19
	std	Y+52, r21
	std	Y+53, r23
	std	Y+54, r22
	std	Y+55, r8
	ldd	r7, Y+36
	ldd	r21, Y+37
	ldd	r23, Y+38
	ldd	r22, Y+39
	std	Y+48, r6
	std	Y+49, r24
	std	Y+50, r10
	std	Y+51, r12
	ldd	r8, Y+56
	ldd	r6, Y+57
	ldd	r24, Y+58
	ldd	r10, Y+59
	add	r17, r15
	adc	r26, r14
	adc	r11, r18
	adc	r9, r16
	ldd	r0, Z+32
	add	r17, r0
	ldd	r0, Z+33
	adc	r26, r0
	ldd	r0, Z+34
	adc	r11, r0
	ldd	r0, Z+35
	adc	r9, r0
	eor	r8, r17
	eor	r6, r26
	eor	r24, r11
	eor	r10, r9
	add	r7, r24
	adc	r21, r10
	adc	r23, r8
	adc	r22, r6
	eor	r15, r7
	eor	r14, r21
	eor	r18, r23
	eor	r16, r22
	mul	r15, r27
	mov	r15, r0
	mov	r12, r1
	mul	r14, r27
	or	r12, r0
	mov	r14, r1
	mul	r18, r27
	or	r14, r0
	mov	r18, r1
	mul	r16, r27
	or	r18, r0
	or	r15, r1
	add	r17, r14
	adc	r26, r18
	adc	r11, r15
	adc	r9, r12
	ldd	r0, Z+44
	add	r17, r0
	ldd	r0, Z+45
	adc	r26, r0
	ldd	r0, Z+46
	adc	r11, r0
	ldd	r0, Z+47
	adc	r9, r0
	eor	r24, r17
	eor	r10, r26
	eor	r8, r11
	eor	r6, r9
	add	r7, r10
	adc	r21, r8
	adc	r23, r6
	adc	r22, r24
	eor	r14, r7
	eor	r18, r21
	eor	r15, r23
	eor	r12, r22
	mov	r0, r12
	lsl	r0
	rol	r14
	rol	r18
	rol	r15
	rol	r12
	std	Y+12, r17
	std	Y+13, r26
	std	Y+14, r11
	std	Y+15, r9
	ldd	r16, Y+48
	ldd	r17, Y+49
	ldd	r26, Y+50
	ldd	r11, Y+51
	add	r2, r18
	adc	r3, r15
	adc	r4, r12
	adc	r5, r14
	ldd	r0, Z+52
	add	r2, r0
	ldd	r0, Z+53
	adc	r3, r0
	ldd	r0, Z+54
	adc	r4, r0
	ldd	r0, Z+55
	adc	r5, r0
	eor	r16, r2
	eor	r17, r3
	eor	r26, r4
	eor	r11, r5
	add	r19, r26
	adc	r25, r11
	adc	r20, r16
	adc	r13, r17
	eor	r18, r19
	eor	r15, r25
	eor	r12, r20
	eor	r14, r13
	mul	r18, r27
	mov	r18, r0
	mov	r9, r1
	mul	r15, r27
	or	r9, r0
	mov	r15, r1
	mul	r12, r27
	or	r15, r0
	mov	r12, r1
	mul	r14, r27
	or	r12, r0
	or	r18, r1
	add	r2, r15
	adc	r3, r12
	adc	r4, r18
	adc	r5, r9
	ldd	r0, Z+44
	add	r2, r0
	ldd	r0, Z+45
	adc	r3, r0
	ldd	r0, Z+46
	adc	r4, r0
	ldd	r0, Z+47
	adc	r5, r0
	eor	r26, r2
	eor	r11, r3
	eor	r16, r4
	eor	r17, r5
	add	r19, r11
	adc	r25, r16
	adc	r20, r17
	adc	r13, r26
	eor	r15, r19
	eor	r12, r25
	eor	r18, r20
	eor	r9, r13
	mov	r0, r9
	lsl	r0
	rol	r15
	rol	r12
	rol	r18
	rol	r9
	std	Y+16, r12
	std	Y+17, r18
	std	Y+18, r9
	std	Y+19, r15
	ldd	r14, Y+4
	ldd	r12, Y+5
	ldd	r18, Y+6
	ldd	r9, Y+7
	std	Y+32, r19
	std	Y+33, r25
	std	Y+34, r20
	std	Y+35, r13
	ldd	r15, Y+20
	ldd	r19, Y+21
	ldd	r25, Y+22
	ldd	r20, Y+23
	std	Y+48, r11
	std	Y+49, r16
	std	Y+50, r17
	std	Y+51, r26
	ldd	r13, Y+52
	ldd	r11, Y+53
	ldd	r16, Y+54
	ldd	r17, Y+55
	add	r14, r15
	adc	r12, r19
	adc	r18, r25
	adc	r9, r20
	ldd	r0, Z+28
	add	r14, r0
	ldd	r0, Z+29
	adc	r12, r0
	ldd	r0, Z+30
	adc	r18, r0
	ldd	r0, Z+31
	adc	r9, r0
	eor	r13, r14
	eor	r11, r12
	eor	r16, r18
	eor	r17, r9
	add	r7, r16
	adc	r21, r17
	adc	r23, r13
	adc	r22, r11
	eor	r15, r7
	eor	r19, r21
	eor	r25, r23
	eor	r20, r22
	mul	r15, r27
	mov	r15, r0
	mov	r26, r1
	mul	r19, r27
	or	r26, r0
	mov	r19, r1
	mul	r25, r27
	or	r19, r0
	mov	r25, r1
	mul	r20, r27
	or	r25, r0
	or	r15, r1
	add	r14, r19
	adc	r12, r25
	adc	r18, r15
	adc	r9, r26
	ldd	r0, Z+56
	add	r14, r0
	ldd	r0, Z+57
	adc	r12, r0
	ldd	r0, Z+58
	adc	r18, r0
	ldd	r0, Z+59
	adc	r9, r0
	eor	r16, r14
	eor	r17, r12
	eor	r13, r18
	eor	r11, r9
	add	r7, r17
	adc	r21, r13
	adc	r23, r11
	adc	r22, r16
	eor	r19, r7
	eor	r25, r21
	eor	r15, r23
	eor	r26, r22
	mov	r0, r26
	lsl	r0
	rol	r19
	rol	r25
	rol	r15
	rol	r26
	std	Y+36, r7
	std	Y+37, r21
	std	Y+38, r23
	std	Y+39, r22
	ldd	r20, Y+8
	ldd	r7, Y+9
	ldd	r21, Y+10
	ldd	r23, Y+11
	std	Y+52, r17
	std	Y+53, r13
	std	Y+54, r11
	std	Y+55, r16
	ldd	r22, Y+24
	ldd	r17, Y+25
	ldd	r13, Y+26
	ldd	r11, Y+27
	std	Y+4, r14
	std	Y+5, r12
	std	Y+6, r18
	std	Y+7, r9
	ldd	r16, Y+40
	ldd	r14, Y+41
	ldd	r12, Y+42
	ldd	r18, Y+43
	add	r20, r22
	adc	r7, r17
	adc	r21, r13
	adc	r23, r11
	ldd	r0, Z+48
	add	r20, r0
	ldd	r0, Z+49
	adc	r7, r0
	ldd	r0, Z+50
	adc	r21, r0
	ldd	r0, Z+51
	adc	r23, r0
	eor	r10, r20
	eor	r8, r7
	eor	r6, r21
	eor	r24, r23
	add	r16, r6
	adc	r14, r24
	adc	r12, r10
	adc	r18, r8
	eor	r22, r16
	eor	r17, r14
	eor	r13, r12
	eor	r11, r18
	mul	r22, r27
	mov	r22, r0
	mov	r9, r1
	mul	r17, r27
	or	r9, r0
	mov	r17, r1
	mul	r13, r27
	or	r17, r0
	mov	r13, r1
	mul	r11, r27
	or	r13, r0
	or	r22, r1
	add	r20, r17
	adc	r7, r13
	adc	r21, r22
	adc	r23, r9
	ldd	r0, Z+4
	add	r20, r0
	ldd	r0, Z+5
	adc	r7, r0
	ldd	r0, Z+6
	adc	r21, r0
	ldd	r0, Z+7
	adc	r23, r0
	eor	r6, r20
	eor	r24, r7
	eor	r10, r21
	eor	r8, r23
	add	r16, r24
	adc	r14, r10
	adc	r12, r8
	adc	r18, r6
	eor	r17, r16
	eor	r13, r14
	eor	r22, r12
	eor	r9, r18
	mov	r0, r9
	lsl	r0
	rol	r17
	rol	r13
	rol	r22
	rol	r9
	std	Y+56, r24
	std	Y+57, r10
	std	Y+58, r8
	std	Y+59, r6
	ldd	r11, Y+12
	ldd	r24, Y+13
	ldd	r10, Y+14
	ldd	r8, Y+15
	std	Y+8, r20
	std	Y+9, r7
	std	Y+10, r21
	std	Y+11, r23
	ldd	r6, Y+28
	ldd	r20, Y+29
	ldd	r7, Y+30
	ldd	r21, Y+31
	std	Y+24, r13
	std	Y+25, r22
	std	Y+26, r9
	std	Y+27, r17
	ldd	r23, Y+44
	ldd	r13, Y+45
	ldd	r22, Y+46
	ldd	r9, Y+47
	std	Y+40, r16
	std	Y+41, r14
	std	Y+42, r12
	std	Y+43, r18
	ldd	r17, Y+60
	ldd	r16, Y+61
	ldd	r14, Y+62
	ldd	r12, Y+63
	add	r11, r6
	adc	r24, r20
	adc	r10, r7
	adc	r8, r21
	ldd	r0, Z+12
	add	r11, r0
	ldd	r0, Z+13
	adc	r24, r0
	ldd	r0, Z+14
	adc	r10, r0
	ldd	r0, Z+15
	adc	r8, r0
	eor	r17, r11
	eor	r16, r24
	eor	r14, r10
	eor	r12, r8
	add	r23, r14
	adc	r13, r12
	adc	r22, r17
	adc	r9, r16
	eor	r6, r23
	eor	r20, r13
	eor	r7, r22
	eor	r21, r9
	mul	r6, r27
	mov	r6, r0
	mov	r18, r1
	mul	r20, r27
	or	r18, r0
	mov	r20, r1
	mul	r7, r27
	or	r20, r0
	mov	r7, r1
	mul	r21, r27
	or	r7, r0
	or	r6, r1
	add	r11, r20
	adc	r24, r7
	adc	r10, r6
	adc	r8, r18
	ldd	r0, Z+36
	add	r11, r0
	ldd	r0, Z+37
	adc	r24, r0
	ldd	r0, Z+38
	adc	r10, r0
	ldd	r0, Z+39
	adc	r8, r0
	eor	r14, r11
	eor	r12, r24
	eor	r17, r10
	eor	r16, r8
	add	r23, r12
	adc	r13, r17
	adc	r22, r16
	adc	r9, r14
	eor	r20, r23
	eor	r7, r13
	eor	r6, r22
	eor	r18, r9
	mov	r0, r18
	lsl	r0
	rol	r20
	rol	r7
	rol	r6
	rol	r18
	std	Y+12, r11
	std	Y+13, r24
	std	Y+14, r10
	std	Y+15, r8
	ldd	r21, Y+40
	ldd	r11, Y+41
	ldd	r24, Y+42
	ldd	r10, Y+43
	add	r2, r25
	adc	r3, r15
	adc	r4, r26
	adc	r5, r19
	ldd	r0, Z+20
	add	r2, r0
	ldd	r0, Z+21
	adc	r3, r0
	ldd	r0, Z+22
	adc	r4, r0
	ldd	r0, Z+23
	adc	r5, r0
	eor	r12, r2
	eor	r17, r3
	eor	r16, r4
	eor	r14, r5
	add	r21, r16
	adc	r11, r14
	adc	r24, r12
	adc	r10, r17
	eor	r25, r21
	eor	r15, r11
	eor	r26, r24
	eor	r19, r10
	mul	r25, r27
	mov	r25, r0
	mov	r8, r1
	mul	r15, r27
	or	r8, r0
	mov	r15, r1
	mul	r26, r27
	or	r15, r0
	mov	r26, r1
	mul	r19, r27
	or	r26, r0
	or	r25, r1
	add	r2, r15
	adc	r3, r26
	adc	r4, r25
	adc	r5, r8
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r16, r2
	eor	r14, r3
	eor	r12, r4
	eor	r17, r5
	add	r21, r14
	adc	r11, r12
	adc	r24, r17
	adc	r10, r16
	eor	r15, r21
	eor	r26, r11
	eor	r25, r24
	eor	r8, r10
	mov	r0, r8
	lsl	r0
	rol	r15
	rol	r26
	rol	r25
	rol	r8
	std	Y+60, r14
	std	Y+61, r12
	std	Y+62, r17
	std	Y+63, r16
	ldd	r19, Y+4
	ldd	r14, Y+5
	ldd	r12, Y+6
	ldd	r17, Y+7
	std	Y+40, r21
	std	Y+41, r11
	std	Y+42, r24
	std	Y+43, r10
	ldd	r16, Y+24
	ldd	r21, Y+25
	ldd	r11, Y+26
	ldd	r24, Y+27
	std	Y+20, r26
	std	Y+21, r25
	std	Y+22, r8
	std	Y+23, r15
	ldd	r10, Y+48
	ldd	r26, Y+49
	ldd	r25, Y+50
	ldd	r8, Y+51
	add	r19, r16
	adc	r14, r21
	adc	r12, r11
	adc	r17, r24
	ldd	r0, Z+60
	add	r19, r0
	ldd	r0, Z+61
	adc	r14, r0
	ldd	r0, Z+62
	adc	r12, r0
	ldd	r0, Z+63
	adc	r17, r0
	eor	r10, r19
	eor	r26, r14
	eor	r25, r12
	eor	r8, r17
	add	r23, r25
	adc	r13, r8
	adc	r22, r10
	adc	r9, r26
	eor	r16, r23
	eor	r21, r13
	eor	r11, r22
	eor	r24, r9
	mul	r16, r27
	mov	r16, r0
	mov	r15, r1
	mul	r21, r27
	or	r15, r0
	mov	r21, r1
	mul	r11, r27
	or	r21, r0
	mov	r11, r1
	mul	r24, r27
	or	r11, r0
	or	r16, r1
	add	r19, r21
	adc	r14, r11
	adc	r12, r16
	adc	r17, r15
	ldd	r0, Z+16
	add	r19, r0
	ldd	r0, Z+17
	adc	r14, r0
	ldd	r0, Z+18
	adc	r12, r0
	ldd	r0, Z+19
	adc	r17, r0
	eor	r25, r19
	eor	r8, r14
	eor	r10, r12
	eor	r26, r17
	add	r23, r8
	adc	r13, r10
	adc	r22, r26
	adc	r9, r25
	eor	r21, r23
	eor	r11, r13
	eor	r16, r22
	eor	r15, r9
	mov	r0, r15
	lsl	r0
	rol	r21
	rol	r11
	rol	r16
	rol	r15
	std	Y+44, r23
	std	Y+45, r13
	std	Y+46, r22
	std	Y+47, r9
	ldd	r24, Y+8
	ldd	r23, Y+9
	ldd	r13, Y+10
	ldd	r22, Y+11
	std	Y+24, r11
	std	Y+25, r16
	std	Y+26, r15
	std	Y+27, r21
	ldd	r9, Y+32
	ldd	r11, Y+33
	ldd	r16, Y+34
	ldd	r15, Y+35
	std	Y+4, r19
	std	Y+5, r14
	std	Y+6, r12
	std	Y+7, r17
	ldd	r21, Y+52
	ldd	r19, Y+53
	ldd	r14, Y+54
	ldd	r12, Y+55
	add	r24, r7
	adc	r23, r6
	adc	r13, r18
	adc	r22, r20
	ldd	r0, Z+32
	add	r24, r0
	ldd	r0, Z+33
	adc	r23, r0
	ldd	r0, Z+34
	adc	r13, r0
	ldd	r0, Z+35
	adc	r22, r0
	eor	r21, r24
	eor	r19, r23
	eor	r14, r13
	eor	r12, r22
	add	r9, r14
	adc	r11, r12
	adc	r16, r21
	adc	r15, r19
	eor	r7, r9
	eor	r6, r11
	eor	r18, r16
	eor	r20, r15
	mul	r7, r27
	mov	r7, r0
	mov	r17, r1
	mul	r6, r27
	or	r17, r0
	mov	r6, r1
	mul	r18, r27
	or	r6, r0
	mov	r18, r1
	mul	r20, r27
	or	r18, r0
	or	r7, r1
	add	r24, r6
	adc	r23, r18
	adc	r13, r7
	adc	r22, r17
	ldd	r0, Z+24
	add	r24, r0
	ldd	r0, Z+25
	adc	r23, r0
	ldd	r0, Z+26
	adc	r13, r0
	ldd	r0, Z+27
	adc	r22, r0
	eor	r14, r24
	eor	r12, r23
	eor	r21, r13
	eor	r19, r22
	add	r9, r12
	adc	r11, r21
	adc	r16, r19
	adc	r15, r14
	eor	r6, r9
	eor	r18, r11
	eor	r7, r16
	eor	r17, r15
	mov	r0, r17
	lsl	r0
	rol	r6
	rol	r18
	rol	r7
	rol	r17
	std	Y+28, r18
	std	Y+29, r7
	std	Y+30, r17
	std	Y+31, r6
	ldd	r20, Y+12
	ldd	r18, Y+13
	ldd	r7, Y+14
	ldd	r17, Y+15
	std	Y+8, r24
	std	Y+9, r23
	std	Y+10, r13
	std	Y+11, r22
	ldd	r6, Y+16
	ldd	r24, Y+17
	ldd	r23, Y+18
	ldd	r13, Y+19
	std	Y+52, r12
	std	Y+53, r21
	std	Y+54, r19
	std	Y+55, r14
	ldd	r22, Y+36
	ldd	r12, Y+37
	ldd	r21, Y+38
	ldd	r19, Y+39
	std	Y+48, r8
	std	Y+49, r10
	std	Y+50, r26
	std	Y+51, r25
	ldd	r14, Y+56
	ldd	r8, Y+57
	ldd	r10, Y+58
	ldd	r26, Y+59
	add	r20, r6
	adc	r18, r24
	adc	r7, r23
	adc	r17, r13
	ldd	r0, Z+8
	add	r20, r0
	ldd	r0, Z+9
	adc	r18, r0
	ldd	r0, Z+10
	adc	r7, r0
	ldd	r0, Z+11
	adc	r17, r0
	eor	r14, r20
	eor	r8, r18
	eor	r10, r7
	eor	r26, r17
	add	r22, r10
	adc	r12, r26
	adc	r21, r14
	adc	r19, r8
	eor	r6, r22
	eor	r24, r12
	eor	r23, r21
	eor	r13, r19
	mul	r6, r27
	mov	r6, r0
	mov	r25, r1
	mul	r24, r27
	or	r25, r0
	mov	r24, r1
	mul	r23, r27
	or	r24, r0
	mov	r23, r1
	mul	r13, r27
	or	r23, r0
	or	r6, r1
	add	r20, r24
	adc	r18, r23
	adc	r7, r6
	adc	r17, r25
	ldd	r0, Z+40
	add	r20, r0
	ldd	r0, Z+41
	adc	r18, r0
	ldd	r0, Z+42
	adc	r7, r0
	ldd	r0, Z+43
	adc	r17, r0
	eor	r10, r20
	eor	r26, r18
	eor	r14, r7
	eor	r8, r17
	add	r22, r26
	adc	r12, r14
	adc	r21, r8
	adc	r19, r10
	eor	r24, r22
	eor	r23, r12
	eor	r6, r21
	eor	r25, r19
	mov	r0, r25
	lsl	r0
	rol	r24
	rol	r23
	rol	r6
	rol	r25
	std	Y+12, r20
	std	Y+13, r18
	std	Y+14, r7
	std	Y+15, r17
	ldd	r13, Y+48
	ldd	r20, Y+49
	ldd	r18, Y+50
	ldd	r7, Y+51
	add	r2, r23
	adc	r3, r6
	adc	r4, r25
	adc	r5, r24
	ldd	r0, Z+24
	add	r2, r0
	ldd	r0, Z+25
	adc	r3, r0
	ldd	r0, Z+26
	adc	r4, r0
	ldd	r0, Z+27
	adc	r5, r0
	eor	r13, r2
	eor	r20, r3
	eor	r18, r4
	eor	r7, r5
	add	r9, r18
	adc	r11, r7
	adc	r16, r13
	adc	r15, r20
	eor	r23, r9
	eor	r6, r11
	eor	r25, r16
	eor	r24, r15
	mul	r23, r27
	mov	r23, r0
	mov	r17, r1
	mul	r6, r27
	or	r17, r0
	mov	r6, r1
	mul	r25, r27
	or	r6, r0
	mov	r25, r1
	mul	r24, r27
	or	r25, r0
	or	r23, r1
	add	r2, r6
	adc	r3, r25
	adc	r4, r23
	adc	r5, r17
	ldd	r0, Z+60
	add	r2, r0
	ldd	r0, Z+61
	adc	r3, r0
	ldd	r0, Z+62
	adc	r4, r0
	ldd	r0, Z+63
	adc	r5, r0
	eor	r18, r2
	eor	r7, r3
	eor	r13, r4
	eor	r20, r5
	add	r9, r7
	adc	r11, r13
	adc	r16, r20
	adc	r15, r18
	eor	r6, r9
	eor	r25, r11
	eor	r23, r16
	eor	r17, r15
	mov	r0, r17
	lsl	r0
	rol	r6
	rol	r25
	rol	r23
	rol	r17
	std	Y+16, r25
	std	Y+17, r23
	std	Y+18, r17
	std	Y+19, r6
	ldd	r24, Y+4
	ldd	r25, Y+5
	ldd	r23, Y+6
	ldd	r17, Y+7
	std	Y+32, r9
	std	Y+33, r11
	std	Y+34, r16
	std	Y+35, r15
	ldd	r6, Y+20
	ldd	r9, Y+21
	ldd	r11, Y+22
	ldd	r16, Y+23
	std	Y+48, r7
	std	Y+49, r13
	std	Y+50, r20
	std	Y+51, r18
	ldd	r15, Y+52
	ldd	r7, Y+53
	ldd	r13, Y+54
	ldd	r20, Y+55
	add	r24, r6
	adc	r25, r9
	adc	r23, r11
	adc	r17, r16
	ldd	r0, Z+56
	add	r24, r0
	ldd	r0, Z+57
	adc	r25, r0
	ldd	r0, Z+58
	adc	r23, r0
	ldd	r0, Z+59
	adc	r17, r0
	eor	r15, r24
	eor	r7, r25
	eor	r13, r23
	eor	r20, r17
	add	r22, r13
	adc	r12, r20
	adc	r21, r15
	adc	r19, r7
	eor	r6, r22
	eor	r9, r12
	eor	r11, r21
	eor	r16, r19
	mul	r6, r27
	mov	r6, r0
	mov	r18, r1
	mul	r9, r27
	or	r18, r0
	mov	r9, r1
	mul	r11, r27
	or	r9, r0
	mov	r11, r1
	mul	r16, r27
	or	r11, r0
	or	r6, r1
	add	r24, r9
	adc	r25, r11
	adc	r23, r6
	adc	r17, r18
	ldd	r0, Z+36
	add	r24, r0
	ldd	r0, Z+37
	adc	r25, r0
	ldd	r0, Z+38
	adc	r23, r0
	ldd	r0, Z+39
	adc	r17, r0
	eor	r13, r24
	eor	r20, r25
	eor	r15, r23
	eor	r7, r17
	add	r22, r20
	adc	r12, r15
	adc	r21, r7
	adc	r19, r13
	eor	r9, r22
	eor	r11, r12
	eor	r6, r21
	eor	r18, r19
	mov	r0, r18
	lsl	r0
	rol	r9
	rol	r11
	rol	r6
	rol	r18
	std	Y+36, r22
	std	Y+37, r12
	std	Y+38, r21
	std	Y+39, r19
	ldd	r16, Y+8
	ldd	r22, Y+9
	ldd	r12, Y+10
	ldd	r21, Y+11
	std	Y+52, r20
	std	Y+53, r15
	std	Y+54, r7
	std	Y+55, r13
	ldd	r19, Y+24
	ldd	r20, Y+25
	ldd	r15, Y+26
	ldd	r7, Y+27
	std	Y+4, r24
	std	Y+5, r25
	std	Y+6, r23
	std	Y+7, r17
	ldd	r13, Y+40
	ldd	r24, Y+41
	ldd	r25, Y+42
	ldd	r23, Y+43
	add	r16, r19
	adc	r22, r20
	adc	r12, r15
	adc	r21, r7
	ldd	r0, Z+44
	add	r16, r0
	ldd	r0, Z+45
	adc	r22, r0
	ldd	r0, Z+46
	adc	r12, r0
	ldd	r0, Z+47
	adc	r21, r0
	eor	r26, r16
	eor	r14, r22
	eor	r8, r12
	eor	r10, r21
	add	r13, r8
	adc	r24, r10
	adc	r25, r26
	adc	r23, r14
	eor	r19, r13
	eor	r20, r24
	eor	r15, r25
	eor	r7, r23
	mul	r19, r27
	mov	r19, r0
	mov	r17, r1
	mul	r20, r27
	or	r17, r0
	mov	r20, r1
	mul	r15, r27
	or	r20, r0
	mov	r15, r1
	mul	r7, r27
	or	r15, r0
	or	r19, r1
	add	r16, r20
	adc	r22, r15
	adc	r12, r19
	adc	r21, r17
	ldd	r0, Z+12
	add	r16, r0
	ldd	r0, Z+13
	adc	r22, r0
	ldd	r0, Z+14
	adc	r12, r0
	ldd	r0, Z+15
	adc	r21, r0
	eor	r8, r16
	eor	r10, r22
	eor	r26, r12
	eor	r14, r21
	add	r13, r10
	adc	r24, r26
	adc	r25, r14
	adc	r23, r8
	eor	r20, r13
	eor	r15, r24
	eor	r19, r25
	eor	r17, r23
	mov	r0, r17
	lsl	r0
	rol	r20
	rol	r15
	rol	r19
	rol	r17
	std	Y+56, r10
	std	Y+57, r26
	std	Y+58, r14
	std	Y+59, r8
	ldd	r7, Y+12
	ldd	r10, Y+13
	ldd	r26, Y+14
	ldd	r14, Y+15
	std	Y+8, r16
	std	Y+9, r22
	std	Y+10, r12
	std	Y+11, r21
	ldd	r8, Y+28
	ldd	r16, Y+29
	ldd	r22, Y+30
	ldd	r12, Y+31
	std	Y+24, r15
	std	Y+25, r19
	std	Y+26, r17
	std	Y+27, r20
	ldd	r21, Y+44
	ldd	r15, Y+45
	ldd	r19, Y+46
	ldd	r17, Y+47
	std	Y+40, r13
	std	Y+41, r24
	std	Y+42, r25
	std	Y+43, r23
	ldd	r20, Y+60
	ldd	r13, Y+61
	ldd	r24, Y+62
	ldd	r25, Y+63
	add	r7, r8
	adc	r10, r16
	adc	r26, r22
	adc	r14, r12
	ldd	r0, Z+0
	add	r7, r0
	ldd	r0, Z+1
	adc	r10, r0
	ldd	r0, Z+2
	adc	r26, r0
	ldd	r0, Z+3
	adc	r14, r0
	eor	r20, r7
	eor	r13, r10
	eor	r24, r26
	eor	r25, r14
	add	r21, r24
	adc	r15, r25
	adc	r19, r20
	adc	r17, r13
	eor	r8, r21
	eor	r16, r15
	eor	r22, r19
	eor	r12, r17
	mul	r8, r27
	mov	r8, r0
	mov	r23, r1
	mul	r16, r27
	or	r23, r0
	mov	r16, r1
	mul	r22, r27
	or	r16, r0
	mov	r22, r1
	mul	r12, r27
	or	r22, r0
	or	r8, r1
	add	r7, r16
	adc	r10, r22
	adc	r26, r8
	adc	r14, r23
	ldd	r0, Z+32
	add	r7, r0
	ldd	r0, Z+33
	adc	r10, r0
	ldd	r0, Z+34
	adc	r26, r0
	ldd	r0, Z+35
	adc	r14, r0
	eor	r24, r7
	eor	r25, r10
	eor	r20, r26
	eor	r13, r14
	add	r21, r25
	adc	r15, r20
	adc	r19, r13
	adc	r17, r24
	eor	r16, r21
	eor	r22, r15
	eor	r8, r19
	eor	r23, r17
	mov	r0, r23
	lsl	r0
	rol	r16
	rol	r22
	rol	r8
	rol	r23
	std	Y+12, r7
	std	Y+13, r10
	std	Y+14, r26
	std	Y+15, r14
	ldd	r12, Y+40
	ldd	r7, Y+41
	ldd	r10, Y+42
	ldd	r26, Y+43
	add	r2, r11
	adc	r3, r6
	adc	r4, r18
	adc	r5, r9
	ldd	r0, Z+48
	add	r2, r0
	ldd	r0, Z+49
	adc	r3, r0
	ldd	r0, Z+50
	adc	r4, r0
	ldd	r0, Z+51
	adc	r5, r0
	eor	r25, r2
	eor	r20, r3
	eor	r13, r4
	eor	r24, r5
	add	r12, r13
	adc	r7, r24
	adc	r10, r25
	adc	r26, r20
	eor	r11, r12
	eor	r6, r7
	eor	r18, r10
	eor	r9, r26
	mul	r11, r27
	mov	r11, r0
	mov	r14, r1
	mul	r6, r27
	or	r14, r0
	mov	r6, r1
	mul	r18, r27
	or	r6, r0
	mov	r18, r1
	mul	r9, r27
	or	r18, r0
	or	r11, r1
	add	r2, r6
	adc	r3, r18
	adc	r4, r11
	adc	r5, r14
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r13, r2
	eor	r24, r3
	eor	r25, r4
	eor	r20, r5
	add	r12, r24
	adc	r7, r25
	adc	r10, r20
	adc	r26, r13
	eor	r6, r12
	eor	r18, r7
	eor	r11, r10
	eor	r14, r26
	mov	r0, r14
	lsl	r0
	rol	r6
	rol	r18
	rol	r11
	rol	r14
	std	Y+60, r24
	std	Y+61, r25
	std	Y+62, r20
	std	Y+63, r13
	ldd	r9, Y+4
	ldd	r24, Y+5
	ldd	r25, Y+6
	ldd	r20, Y+7
	std	Y+40, r12
	std	Y+41, r7
	std	Y+42, r10
	std	Y+43, r26
	ldd	r13, Y+24
	ldd	r12, Y+25
	ldd	r7, Y+26
	ldd	r10, Y+27
	std	Y+20, r18
	std	Y+21, r11
	std	Y+22, r14
	std	Y+23, r6
	ldd	r26, Y+48
	ldd	r18, Y+49
	ldd	r11, Y+50
	ldd	r14, Y+51
	add	r9, r13
	adc	r24, r12
	adc	r25, r7
	adc	r20, r10
	ldd	r0, Z+52
	add	r9, r0
	ldd	r0, Z+53
	adc	r24, r0
	ldd	r0, Z+54
	adc	r25, r0
	ldd	r0, Z+55
	adc	r20, r0
	eor	r26, r9
	eor	r18, r24
	eor	r11, r25
	eor	r14, r20
	add	r21, r11
	adc	r15, r14
	adc	r19, r26
	adc	r17, r18
	eor	r13, r21
	eor	r12, r15
	eor	r7, r19
	eor	r10, r17
	mul	r13, r27
	mov	r13, r0
	mov	r6, r1
	mul	r12, r27
	or	r6, r0
	mov	r12, r1
	mul	r7, r27
	or	r12, r0
	mov	r7, r1
	mul	r10, r27
	or	r7, r0
	or	r13, r1
	add	r9, r12
	adc	r24, r7
	adc	r25, r13
	adc	r20, r6
	ldd	r0, Z+28
	add	r9, r0
	ldd	r0, Z+29
	adc	r24, r0
	ldd	r0, Z+30
	adc	r25, r0
	ldd	r0, Z+31
	adc	r20, r0
	eor	r11, r9
	eor	r14, r24
	eor	r26, r25
	eor	r18, r20
	add	r21, r14
	adc	r15, r26
	adc	r19, r18
	adc	r17, r11
	eor	r12, r21
	eor	r7, r15
	eor	r13, r19
	eor	r6, r17
	mov	r0, r6
	lsl	r0
	rol	r12
	rol	r7
	rol	r13
	rol	r6
	std	Y+44, r21
	std	Y+45, r15
	std	Y+46, r19
	std	Y+47, r17
	ldd	r10, Y+8
	ldd	r21, Y+9
	ldd	r15, Y+10
	ldd	r19, Y+11
	std	Y+24, r7
	std	Y+25, r13
	std	Y+26, r6
	std	Y+27, r12
	ldd	r17, Y+32
	ldd	r7, Y+33
	ldd	r13, Y+34
	ldd	r6, Y+35
	std	Y+4, r9
	std	Y+5, r24
	std	Y+6, r25
	std	Y+7, r20
	ldd	r12, Y+52
	ldd	r9, Y+53
	ldd	r24, Y+54
	ldd	r25, Y+55
	add	r10, r22
	adc	r21, r8
	adc	r15, r23
	adc	r19, r16
	ldd	r0, Z+4
	add	r10, r0
	ldd	r0, Z+5
	adc	r21, r0
	ldd	r0, Z+6
	adc	r15, r0
	ldd	r0, Z+7
	adc	r19, r0
	eor	r12, r10
	eor	r9, r21
	eor	r24, r15
	eor	r25, r19
	add	r17, r24
	adc	r7, r25
	adc	r13, r12
	adc	r6, r9
	eor	r22, r17
	eor	r8, r7
	eor	r23, r13
	eor	r16, r6
	mul	r22, r27
	mov	r22, r0
	mov	r20, r1
	mul	r8, r27
	or	r20, r0
	mov	r8, r1
	mul	r23, r27
	or	r8, r0
	mov	r23, r1
	mul	r16, r27
	or	r23, r0
	or	r22, r1
	add	r10, r8
	adc	r21, r23
	adc	r15, r22
	adc	r19, r20
	ldd	r0, Z+16
	add	r10, r0
	ldd	r0, Z+17
	adc	r21, r0
	ldd	r0, Z+18
	adc	r15, r0
	ldd	r0, Z+19
	adc	r19, r0
	eor	r24, r10
	eor	r25, r21
	eor	r12, r15
	eor	r9, r19
	add	r17, r25
	adc	r7, r12
	adc	r13, r9
	adc	r6, r24
	eor	r8, r17
	eor	r23, r7
	eor	r22, r13
	eor	r20, r6
	mov	r0, r20
	lsl	r0
	rol	r8
	rol	r23
	rol	r22
	rol	r20
	std	Y+28, r23
	std	Y+29, r22
	std	Y+30, r20
	std	Y+31, r8
	ldd	r16, Y+12
	ldd	r23, Y+13
	ldd	r22, Y+14
	ldd	r20, Y+15
	std	Y+8, r10
	std	Y+9, r21
	std	Y+10, r15
	std	Y+11, r19
	ldd	r8, Y+16
	ldd	r10, Y+17
	ldd	r21, Y+18
	ldd	r15, Y+19
	std	Y+52, r25
	std	Y+53, r12
	std	Y+54, r9
	std	Y+55, r24
	ldd	r19, Y+36
	ldd	r25, Y+37
	ldd	r12, Y+38
	ldd	r9, Y+39
	std	Y+48, r14
	std	Y+49, r26
	std	Y+50, r18
	std	Y+51, r11
	ldd	r24, Y+56
	ldd	r14, Y+57
	ldd	r26, Y+58
	ldd	r18, Y+59
	add	r16, r8
	adc	r23, r10
	adc	r22, r21
	adc	r20, r15
	ldd	r0, Z+40
	add	r16, r0
	ldd	r0, Z+41
	adc	r23, r0
	ldd	r0, Z+42
	adc	r22, r0
	ldd	r0, Z+43
	adc	r20, r0
	eor	r24, r16
	eor	r14, r23
	eor	r26, r22
	eor	r18, r20
	add	r19, r26
	adc	r25, r18
	adc	r12, r24
	adc	r9, r14
	eor	r8, r19
	eor	r10, r25
	eor	r21, r12
	eor	r15, r9
	mul	r8, r27
	mov	r8, r0
	mov	r11, r1
	mul	r10, r27
	or	r11, r0
	mov	r10, r1
	mul	r21, r27
	or	r10, r0
	mov	r21, r1
	mul	r15, r27
	or	r21, r0
	or	r8, r1
	add	r16, r10
	adc	r23, r21
	adc	r22, r8
	adc	r20, r11
	ldd	r0, Z+20
	add	r16, r0
	ldd	r0, Z+21
	adc	r23, r0
	ldd	r0, Z+22
	adc	r22, r0
	ldd	r0, Z+23
	adc	r20, r0
	eor	r26, r16
	eor	r18, r23
	eor	r24, r22
	eor	r14, r20
	add	r19, r18
	adc	r25, r24
	adc	r12, r14
	adc	r9, r26
	eor	r10, r19
	eor	r21, r25
	eor	r8, r12
	eor	r11, r9
	mov	r0, r11
	lsl	r0
	rol	r10
	rol	r21
	rol	r8
	rol	r11
	std	Y+12, r16
	std	Y+13, r23
	std	Y+14, r22
	std	Y+15, r20
	ldd	r15, Y+48
	ldd	r16, Y+49
	ldd	r23, Y+50
	ldd	r22, Y+51
	add	r2, r21
	adc	r3, r8
	adc	r4, r11
	adc	r5, r10
	ldd	r0, Z+40
	add	r2, r0
	ldd	r0, Z+41
	adc	r3, r0
	ldd	r0, Z+42
	adc	r4, r0
	ldd	r0, Z+43
	adc	r5, r0
	eor	r15, r2
	eor	r16, r3
	eor	r23, r4
	eor	r22, r5
	add	r17, r23
	adc	r7, r22
	adc	r13, r15
	adc	r6, r16
	eor	r21, r17
	eor	r8, r7
	eor	r11, r13
	eor	r10, r6
	mul	r21, r27
	mov	r21, r0
	mov	r20, r1
	mul	r8, r27
	or	r20, r0
	mov	r8, r1
	mul	r11, r27
	or	r8, r0
	mov	r11, r1
	mul	r10, r27
	or	r11, r0
	or	r21, r1
	add	r2, r8
	adc	r3, r11
	adc	r4, r21
	adc	r5, r20
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r23, r2
	eor	r22, r3
	eor	r15, r4
	eor	r16, r5
	add	r17, r22
	adc	r7, r15
	adc	r13, r16
	adc	r6, r23
	eor	r8, r17
	eor	r11, r7
	eor	r21, r13
	eor	r20, r6
	mov	r0, r20
	lsl	r0
	rol	r8
	rol	r11
	rol	r21
	rol	r20
	std	Y+16, r11
	std	Y+17, r21
	std	Y+18, r20
	std	Y+19, r8
	ldd	r10, Y+4
	ldd	r11, Y+5
	ldd	r21, Y+6
	ldd	r20, Y+7
	std	Y+32, r17
	std	Y+33, r7
	std	Y+34, r13
	std	Y+35, r6
	ldd	r8, Y+20
	ldd	r17, Y+21
	ldd	r7, Y+22
	ldd	r13, Y+23
	std	Y+48, r22
	std	Y+49, r15
	std	Y+50, r16
	std	Y+51, r23
	ldd	r6, Y+52
	ldd	r22, Y+53
	ldd	r15, Y+54
	ldd	r16, Y+55
	add	r10, r8
	adc	r11, r17
	adc	r21, r7
	adc	r20, r13
	ldd	r0, Z+32
	add	r10, r0
	ldd	r0, Z+33
	adc	r11, r0
	ldd	r0, Z+34
	adc	r21, r0
	ldd	r0, Z+35
	adc	r20, r0
	eor	r6, r10
	eor	r22, r11
	eor	r15, r21
	eor	r16, r20
	add	r19, r15
	adc	r25, r16
	adc	r12, r6
	adc	r9, r22
	eor	r8, r19
	eor	r17, r25
	eor	r7, r12
	eor	r13, r9
	mul	r8, r27
	mov	r8, r0
	mov	r23, r1
	mul	r17, r27
	or	r23, r0
	mov	r17, r1
	mul	r7, r27
	or	r17, r0
	mov	r7, r1
	mul	r13, r27
	or	r7, r0
	or	r8, r1
	add	r10, r17
	adc	r11, r7
	adc	r21, r8
	adc	r20, r23
	ldd	r0, Z+16
	add	r10, r0
	ldd	r0, Z+17
	adc	r11, r0
	ldd	r0, Z+18
	adc	r21, r0
	ldd	r0, Z+19
	adc	r20, r0
	eor	r15, r10
	eor	r16, r11
	eor	r6, r21
	eor	r22, r20
	add	r19, r16
	adc	r25, r6
	adc	r12, r22
	adc	r9, r15
	eor	r17, r19
	eor	r7, r25
	eor	r8, r12
	eor	r23, r9
	mov	r0, r23
	lsl	r0
	rol	r17
	rol	r7
	rol	r8
	rol	r23
	std	Y+36, r19
	std	Y+37, r25
	std	Y+38, r12
	std	Y+39, r9
	ldd	r13, Y+8
	ldd	r19, Y+9
	ldd	r25, Y+10
	ldd	r12, Y+11
	std	Y+52, r16
	std	Y+53, r6
	std	Y+54, r22
	std	Y+55, r15
	ldd	r9, Y+24
	ldd	r16, Y+25
	ldd	r6, Y+26
	ldd	r22, Y+27
	std	Y+4, r10
	std	Y+5, r11
	std	Y+6, r21
	std	Y+7, r20
	ldd	r15, Y+40
	ldd	r10, Y+41
	ldd	r11, Y+42
	ldd	r21, Y+43
	add	r13, r9
	adc	r19, r16
	adc	r25, r6
	adc	r12, r22
	ldd	r0, Z+28
	add	r13, r0
	ldd	r0, Z+29
	adc	r19, r0
	ldd	r0, Z+30
	adc	r25, r0
	ldd	r0, Z+31
	adc	r12, r0
	eor	r18, r13
	eor	r24, r19
	eor	r14, r25
	eor	r26, r12
	add	r15, r14
	adc	r10, r26
	adc	r11, r18
	adc	r21, r24
	eor	r9, r15
	eor	r16, r10
	eor	r6, r11
	eor	r22, r21
	mul	r9, r27
	mov	r9, r0
	mov	r20, r1
	mul	r16, r27
	or	r20, r0
	mov	r16, r1
	mul	r6, r27
	or	r16, r0
	mov	r6, r1
	mul	r22, r27
	or	r6, r0
	or	r9, r1
	add	r13, r16
	adc	r19, r6
	adc	r25, r9
	adc	r12, r20
	ldd	r0, Z+24
	add	r13, r0
	ldd	r0, Z+25
	adc	r19, r0
	ldd	r0, Z+26
	adc	r25, r0
	ldd	r0, Z+27
	adc	r12, r0
	eor	r14, r13
	eor	r26, r19
	eor	r18, r25
	eor	r24, r12
	add	r15, r26
	adc	r10, r18
	adc	r11, r24
	adc	r21, r14
	eor	r16, r15
	eor	r6, r10
	eor	r9, r11
	eor	r20, r21
	mov	r0, r20
	lsl	r0
	rol	r16
	rol	r6
	rol	r9
	rol	r20
	std	Y+56, r26
	std	Y+57, r18
	std	Y+58, r24
	std	Y+59, r14
	ldd	r22, Y+12
	ldd	r26, Y+13
	ldd	r18, Y+14
	ldd	r24, Y+15
	std	Y+8, r13
	std	Y+9, r19
	std	Y+10, r25
	std	Y+11, r12
	ldd	r14, Y+28
	ldd	r13, Y+29
	ldd	r19, Y+30
	ldd	r25, Y+31
	std	Y+24, r6
	std	Y+25, r9
	std	Y+26, r20
	std	Y+27, r16
	ldd	r12, Y+44
	ldd	r6, Y+45
	ldd	r9, Y+46
	ldd	r20, Y+47
	std	Y+40, r15
	std	Y+41, r10
	std	Y+42, r11
	std	Y+43, r21
	ldd	r16, Y+60
	ldd	r15, Y+61
	ldd	r10, Y+62
	ldd	r11, Y+63
	add	r22, r14
	adc	r26, r13
	adc	r18, r19
	adc	r24, r25
	ldd	r0, Z+4
	add	r22, r0
	ldd	r0, Z+5
	adc	r26, r0
	ldd	r0, Z+6
	adc	r18, r0
	ldd	r0, Z+7
	adc	r24, r0
	eor	r16, r22
	eor	r15, r26
	eor	r10, r18
	eor	r11, r24
	add	r12, r10
	adc	r6, r11
	adc	r9, r16
	adc	r20, r15
	eor	r14, r12
	eor	r13, r6
	eor	r19, r9
	eor	r25, r20
	mul	r14, r27
	mov	r14, r0
	mov	r21, r1
	mul	r13, r27
	or	r21, r0
	mov	r13, r1
	mul	r19, r27
	or	r13, r0
	mov	r19, r1
	mul	r25, r27
	or	r19, r0
	or	r14, r1
	add	r22, r13
	adc	r26, r19
	adc	r18, r14
	adc	r24, r21
	ldd	r0, Z+20
	add	r22, r0
	ldd	r0, Z+21
	adc	r26, r0
	ldd	r0, Z+22
	adc	r18, r0
	ldd	r0, Z+23
	adc	r24, r0
	eor	r10, r22
	eor	r11, r26
	eor	r16, r18
	eor	r15, r24
	add	r12, r11
	adc	r6, r16
	adc	r9, r15
	adc	r20, r10
	eor	r13, r12
	eor	r19, r6
	eor	r14, r9
	eor	r21, r20
	mov	r0, r21
	lsl	r0
	rol	r13
	rol	r19
	rol	r14
	rol	r21
	std	Y+12, r22
	std	Y+13, r26
	std	Y+14, r18
	std	Y+15, r24
	ldd	r25, Y+40
	ldd	r22, Y+41
	ldd	r26, Y+42
	ldd	r18, Y+43
	add	r2, r7
	adc	r3, r8
	adc	r4, r23
	adc	r5, r17
	ldd	r0, Z+60
	add	r2, r0
	ldd	r0, Z+61
	adc	r3, r0
	ldd	r0, Z+62
	adc	r4, r0
	ldd	r0, Z+63
	adc	r5, r0
	eor	r11, r2
	eor	r16, r3
	eor	r15, r4
	eor	r10, r5
	add	r25, r15
	adc	r22, r10
	adc	r26, r11
	adc	r18, r16
	eor	r7, r25
	eor	r8, r22
	eor	r23, r26
	eor	r17, r18
	mul	r7, r27
	mov	r7, r0
	mov	r24, r1
	mul	r8, r27
	or	r24, r0
	mov	r8, r1
	mul	r23, r27
	or	r8, r0
	mov	r23, r1
	mul	r17, r27
	or	r23, r0
	or	r7, r1
	add	r2, r8
	adc	r3, r23
	adc	r4, r7
	adc	r5, r24
	ldd	r0, Z+44
	add	r2, r0
	ldd	r0, Z+45
	adc	r3, r0
	ldd	r0, Z+46
	adc	r4, r0
	ldd	r0, Z+47
	adc	r5, r0
	eor	r15, r2
	eor	r10, r3
	eor	r11, r4
	eor	r16, r5
	add	r25, r10
	adc	r22, r11
	adc	r26, r16
	adc	r18, r15
	eor	r8, r25
	eor	r23, r22
	eor	r7, r26
	eor	r24, r18
	mov	r0, r24
	lsl	r0
	rol	r8
	rol	r23
	rol	r7
	rol	r24
	std	Y+60, r10
	std	Y+61, r11
	std	Y+62, r16
	std	Y+63, r15
	ldd	r17, Y+4
	ldd	r10, Y+5
	ldd	r11, Y+6
	ldd	r16, Y+7
	std	Y+40, r25
	std	Y+41, r22
	std	Y+42, r26
	std	Y+43, r18
	ldd	r15, Y+24
	ldd	r25, Y+25
	ldd	r22, Y+26
	ldd	r26, Y+27
	std	Y+20, r23
	std	Y+21, r7
	std	Y+22, r24
	std	Y+23, r8
	ldd	r18, Y+48
	ldd	r23, Y+49
	ldd	r7, Y+50
	ldd	r24, Y+51
	add	r17, r15
	adc	r10, r25
	adc	r11, r22
	adc	r16, r26
	ldd	r0, Z+36
	add	r17, r0
	ldd	r0, Z+37
	adc	r10, r0
	ldd	r0, Z+38
	adc	r11, r0
	ldd	r0, Z+39
	adc	r16, r0
	eor	r18, r17
	eor	r23, r10
	eor	r7, r11
	eor	r24, r16
	add	r12, r7
	adc	r6, r24
	adc	r9, r18
	adc	r20, r23
	eor	r15, r12
	eor	r25, r6
	eor	r22, r9
	eor	r26, r20
	mul	r15, r27
	mov	r15, r0
	mov	r8, r1
	mul	r25, r27
	or	r8, r0
	mov	r25, r1
	mul	r22, r27
	or	r25, r0
	mov	r22, r1
	mul	r26, r27
	or	r22, r0
	or	r15, r1
	add	r17, r25
	adc	r10, r22
	adc	r11, r15
	adc	r16, r8
	ldd	r0, Z+56
	add	r17, r0
	ldd	r0, Z+57
	adc	r10, r0
	ldd	r0, Z+58
	adc	r11, r0
	ldd	r0, Z+59
	adc	r16, r0
	eor	r7, r17
	eor	r24, r10
	eor	r18, r11
	eor	r23, r16
	add	r12, r24
	adc	r6, r18
	adc	r9, r23
	adc	r20, r7
	eor	r25, r12
	eor	r22, r6
	eor	r15, r9
	eor	r8, r20
	mov	r0, r8
	lsl	r0
	rol	r25
	rol	r22
	rol	r15
	rol	r8
	std	Y+48, r24
	std	Y+49, r18
	std	Y+50, r23
	std	Y+51, r7
	ldd	r26, Y+8
	ldd	r24, Y+9
	ldd	r18, Y+10
	ldd	r23, Y+11
	std	Y+44, r12
	std	Y+45, r6
	std	Y+46, r9
	std	Y+47, r20
	ldd	r7, Y+32
	ldd	r12, Y+33
	ldd	r6, Y+34
	ldd	r9, Y+35
	std	Y+24, r22
	std	Y+25, r15
	std	Y+26, r8
	std	Y+27, r25
	ldd	r20, Y+52
	ldd	r22, Y+53
	ldd	r15, Y+54
	ldd	r8, Y+55
	add	r26, r19
	adc	r24, r14
	adc	r18, r21
	adc	r23, r13
	ldd	r0, Z+12
	add	r26, r0
	ldd	r0, Z+13
	adc	r24, r0
	ldd	r0, Z+14
	adc	r18, r0
	ldd	r0, Z+15
	adc	r23, r0
	eor	r20, r26
	eor	r22, r24
	eor	r15, r18
	eor	r8, r23
	add	r7, r15
	adc	r12, r8
	adc	r6, r20
	adc	r9, r22
	eor	r19, r7
	eor	r14, r12
	eor	r21, r6
	eor	r13, r9
	mul	r19, r27
	mov	r19, r0
	mov	r25, r1
	mul	r14, r27
	or	r25, r0
	mov	r14, r1
	mul	r21, r27
	or	r14, r0
	mov	r21, r1
	mul	r13, r27
	or	r21, r0
	or	r19, r1
	add	r26, r14
	adc	r24, r21
	adc	r18, r19
	adc	r23, r25
	ldd	r0, Z+48
	add	r26, r0
	ldd	r0, Z+49
	adc	r24, r0
	ldd	r0, Z+50
	adc	r18, r0
	ldd	r0, Z+51
	adc	r23, r0
	eor	r15, r26
	eor	r8, r24
	eor	r20, r18
	eor	r22, r23
	add	r7, r8
	adc	r12, r20
	adc	r6, r22
	adc	r9, r15
	eor	r14, r7
	eor	r21, r12
	eor	r19, r6
	eor	r25, r9
	mov	r0, r25
	lsl	r0
	rol	r14
	rol	r21
	rol	r19
	rol	r25
	std	Y+52, r8
	std	Y+53, r20
	std	Y+54, r22
	std	Y+55, r15
	ldd	r13, Y+12
	ldd	r8, Y+13
	ldd	r20, Y+14
	ldd	r22, Y+15
	std	Y+32, r7
	std	Y+33, r12
	std	Y+34, r6
	std	Y+35, r9
	ldd	r15, Y+16
	ldd	r7, Y+17
	ldd	r12, Y+18
	ldd	r6, Y+19
	std	Y+28, r21
	std	Y+29, r19
	std	Y+30, r25
	std	Y+31, r14
	ldd	r9, Y+36
	ldd	r21, Y+37
	ldd	r19, Y+38
	ldd	r25, Y+39
	std	Y+8, r26
	std	Y+9, r24
	std	Y+10, r18
	std	Y+11, r23
	ldd	r14, Y+56
	ldd	r26, Y+57
	ldd	r24, Y+58
	ldd	r18, Y+59
	add	r13, r15
	adc	r8, r7
	adc	r20, r12
	adc	r22, r6
	ldd	r0, Z+52
	add	r13, r0
	ldd	r0, Z+53
	adc	r8, r0
	ldd	r0, Z+54
	adc	r20, r0
	ldd	r0, Z+55
	adc	r22, r0
	eor	r14, r13
	eor	r26, r8
	eor	r24, r20
	eor	r18, r22
	add	r9, r24
	adc	r21, r18
	adc	r19, r14
	adc	r25, r26
	eor	r15, r9
	eor	r7, r21
	eor	r12, r19
	eor	r6, r25
	mul	r15, r27
	mov	r15, r0
	mov	r23, r1
	mul	r7, r27
	or	r23, r0
	mov	r7, r1
	mul	r12, r27
	or	r7, r0
	mov	r12, r1
	mul	r6, r27
	or	r12, r0
	or	r15, r1
	add	r13, r7
	adc	r8, r12
	adc	r20, r15
	adc	r22, r23
	ldd	r0, Z+0
	add	r13, r0
	ldd	r0, Z+1
	adc	r8, r0
	ldd	r0, Z+2
	adc	r20, r0
	ldd	r0, Z+3
	adc	r22, r0
	eor	r24, r13
	eor	r18, r8
	eor	r14, r20
	eor	r26, r22
	add	r9, r18
	adc	r21, r14
	adc	r19, r26
	adc	r25, r24
	eor	r7, r9
	eor	r12, r21
	eor	r15, r19
	eor	r23, r25
	mov	r0, r23
	lsl	r0
	rol	r7
	rol	r12
	rol	r15
	rol	r23
	adiw	r30, 4
	ldd	r27, Z+60
	eor	r27, r2
	ldd	r0, Y+32
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r3
	ldd	r0, Y+33
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r4
	ldd	r0, Y+34
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r5
	ldd	r0, Y+35
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r17
	eor	r27, r9
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r10
	eor	r27, r21
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r11
	eor	r27, r19
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r16
	eor	r27, r25
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+8
	eor	r27, r0
	ldd	r0, Y+40
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+9
	eor	r27, r0
	ldd	r0, Y+41
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+10
	eor	r27, r0
	ldd	r0, Y+42
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+11
	eor	r27, r0
	ldd	r0, Y+43
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r13
	ldd	r0, Y+44
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r8
	ldd	r0, Y+45
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r20
	ldd	r0, Y+46
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r22
	ldd	r0, Y+47
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r12
	ldd	r0, Y+48
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r15
	ldd	r0, Y+49
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r23
	ldd	r0, Y+50
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	eor	r27, r7
	ldd	r0, Y+51
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+20
	eor	r27, r0
	ldd	r0, Y+52
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+21
	eor	r27, r0
	ldd	r0, Y+53
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+22
	eor	r27, r0
	ldd	r0, Y+54
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+23
	eor	r27, r0
	ldd	r0, Y+55
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+24
	eor	r27, r0
	eor	r27, r18
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+25
	eor	r27, r0
	eor	r27, r14
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+26
	eor	r27, r0
	eor	r27, r26
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+27
	eor	r27, r0
	eor	r27, r24
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+28
	eor	r27, r0
	ldd	r0, Y+60
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+29
	eor	r27, r0
	ldd	r0, Y+61
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+30
	eor	r27, r0
	ldd	r0, Y+62
	eor	r27, r0
	std	Z+60, r27
	adiw	r30, 1
	ldd	r27, Z+60
	ldd	r0, Y+31
	eor	r27, r0
	ldd	r0, Y+63
	eor	r27, r0
	std	Z+60, r27
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	clr	r1

	;NO_APP
	ret
.Lfunc_end46:
	.size	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr10all_rounds, .Lfunc_end46-_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr10all_rounds

	.section	.text._RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short,@function
_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short:
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	in	r28, 61
	in	r29, 62
	subi	r28, 168
	sbci	r29, 0
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	movw	r10, r20
	movw	r14, r22
	movw	r12, r24
	movw	r16, r28
	subi	r16, 255
	sbci	r17, 255
	ldi	r20, 104
	ldi	r21, 0
	movw	r24, r16
	mov	r22, r1
	call	memset
	movw	r24, r16
	movw	r22, r12
	movw	r20, r14
	movw	r18, r14
	call	_RNvMs0_NtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avrNtB5_5Short4fill
	movw	r24, r16
	adiw	r24, 40
	movw	r22, r16
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4head
	movw	r24, r28
	subi	r24, 151
	sbci	r25, 255
	movw	r22, r16
	movw	r20, r10
	call	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4tail
	subi	r28, 88
	sbci	r29, 255
	in	r0, 63
	cli
	out	62, r29
	out	63, r0
	out	61, r28
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	ret
.Lfunc_end47:
	.size	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short, .Lfunc_end47-_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr12digest_short

	.section	.text._RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4head,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4head,@function
_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4head:
	;APP
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	movw	r28, r24
	movw	r30, r22
	ldi	r27, 16
	ldd	r2, Y+0
	ldd	r3, Y+1
	ldd	r4, Y+2
	ldd	r5, Y+3
	ldd	r6, Y+16
	ldd	r7, Y+17
	ldd	r8, Y+18
	ldd	r9, Y+19
	ldd	r10, Y+32
	ldd	r11, Y+33
	ldd	r12, Y+34
	ldd	r13, Y+35
	ldd	r14, Y+48
	ldd	r15, Y+49
	ldd	r16, Y+50
	ldd	r17, Y+51
	add	r2, r6
	adc	r3, r7
	adc	r4, r8
	adc	r5, r9
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r14, r2
	eor	r15, r3
	eor	r16, r4
	eor	r17, r5
	add	r10, r16
	adc	r11, r17
	adc	r12, r14
	adc	r13, r15
	eor	r6, r10
	eor	r7, r11
	eor	r8, r12
	eor	r9, r13
	mul	r6, r27
	mov	r6, r0
	mov	r18, r1
	mul	r7, r27
	or	r18, r0
	mov	r7, r1
	mul	r8, r27
	or	r7, r0
	mov	r8, r1
	mul	r9, r27
	or	r8, r0
	or	r6, r1
	add	r2, r7
	adc	r3, r8
	adc	r4, r6
	adc	r5, r18
	ldd	r0, Z+4
	add	r2, r0
	ldd	r0, Z+5
	adc	r3, r0
	ldd	r0, Z+6
	adc	r4, r0
	ldd	r0, Z+7
	adc	r5, r0
	eor	r16, r2
	eor	r17, r3
	eor	r14, r4
	eor	r15, r5
	add	r10, r17
	adc	r11, r14
	adc	r12, r15
	adc	r13, r16
	eor	r7, r10
	eor	r8, r11
	eor	r6, r12
	eor	r18, r13
	mov	r0, r18
	lsl	r0
	rol	r7
	rol	r8
	rol	r6
	rol	r18
	ldd	r9, Y+4
	ldd	r19, Y+5
	ldd	r20, Y+6
	ldd	r21, Y+7
	ldd	r22, Y+20
	ldd	r23, Y+21
	ldd	r24, Y+22
	ldd	r25, Y+23
	std	Y+0, r2
	std	Y+1, r3
	std	Y+2, r4
	std	Y+3, r5
	ldd	r26, Y+36
	ldd	r2, Y+37
	ldd	r3, Y+38
	ldd	r4, Y+39
	std	Y+16, r8
	std	Y+17, r6
	std	Y+18, r18
	std	Y+19, r7
	ldd	r5, Y+52
	ldd	r8, Y+53
	ldd	r6, Y+54
	ldd	r18, Y+55
	add	r9, r22
	adc	r19, r23
	adc	r20, r24
	adc	r21, r25
	ldd	r0, Z+8
	add	r9, r0
	ldd	r0, Z+9
	adc	r19, r0
	ldd	r0, Z+10
	adc	r20, r0
	ldd	r0, Z+11
	adc	r21, r0
	eor	r5, r9
	eor	r8, r19
	eor	r6, r20
	eor	r18, r21
	add	r26, r6
	adc	r2, r18
	adc	r3, r5
	adc	r4, r8
	eor	r22, r26
	eor	r23, r2
	eor	r24, r3
	eor	r25, r4
	mul	r22, r27
	mov	r22, r0
	mov	r7, r1
	mul	r23, r27
	or	r7, r0
	mov	r23, r1
	mul	r24, r27
	or	r23, r0
	mov	r24, r1
	mul	r25, r27
	or	r24, r0
	or	r22, r1
	add	r9, r23
	adc	r19, r24
	adc	r20, r22
	adc	r21, r7
	ldd	r0, Z+12
	add	r9, r0
	ldd	r0, Z+13
	adc	r19, r0
	ldd	r0, Z+14
	adc	r20, r0
	ldd	r0, Z+15
	adc	r21, r0
	eor	r6, r9
	eor	r18, r19
	eor	r5, r20
	eor	r8, r21
	add	r26, r18
	adc	r2, r5
	adc	r3, r8
	adc	r4, r6
	eor	r23, r26
	eor	r24, r2
	eor	r22, r3
	eor	r7, r4
	mov	r0, r7
	lsl	r0
	rol	r23
	rol	r24
	rol	r22
	rol	r7
	std	Y+20, r24
	std	Y+21, r22
	std	Y+22, r7
	std	Y+23, r23
	ldd	r25, Y+8
	ldd	r24, Y+9
	ldd	r22, Y+10
	ldd	r7, Y+11
	std	Y+36, r26
	std	Y+37, r2
	std	Y+38, r3
	std	Y+39, r4
	ldd	r23, Y+24
	ldd	r26, Y+25
	ldd	r2, Y+26
	ldd	r3, Y+27
	std	Y+52, r18
	std	Y+53, r5
	std	Y+54, r8
	std	Y+55, r6
	ldd	r4, Y+40
	ldd	r18, Y+41
	ldd	r5, Y+42
	ldd	r8, Y+43
	std	Y+32, r10
	std	Y+33, r11
	std	Y+34, r12
	std	Y+35, r13
	ldd	r6, Y+56
	ldd	r10, Y+57
	ldd	r11, Y+58
	ldd	r12, Y+59
	add	r25, r23
	adc	r24, r26
	adc	r22, r2
	adc	r7, r3
	ldd	r0, Z+16
	add	r25, r0
	ldd	r0, Z+17
	adc	r24, r0
	ldd	r0, Z+18
	adc	r22, r0
	ldd	r0, Z+19
	adc	r7, r0
	eor	r6, r25
	eor	r10, r24
	eor	r11, r22
	eor	r12, r7
	add	r4, r11
	adc	r18, r12
	adc	r5, r6
	adc	r8, r10
	eor	r23, r4
	eor	r26, r18
	eor	r2, r5
	eor	r3, r8
	mul	r23, r27
	mov	r23, r0
	mov	r13, r1
	mul	r26, r27
	or	r13, r0
	mov	r26, r1
	mul	r2, r27
	or	r26, r0
	mov	r2, r1
	mul	r3, r27
	or	r2, r0
	or	r23, r1
	add	r25, r26
	adc	r24, r2
	adc	r22, r23
	adc	r7, r13
	ldd	r0, Z+20
	add	r25, r0
	ldd	r0, Z+21
	adc	r24, r0
	ldd	r0, Z+22
	adc	r22, r0
	ldd	r0, Z+23
	adc	r7, r0
	eor	r11, r25
	eor	r12, r24
	eor	r6, r22
	eor	r10, r7
	add	r4, r12
	adc	r18, r6
	adc	r5, r10
	adc	r8, r11
	eor	r26, r4
	eor	r2, r18
	eor	r23, r5
	eor	r13, r8
	mov	r0, r13
	lsl	r0
	rol	r26
	rol	r2
	rol	r23
	rol	r13
	std	Y+40, r4
	std	Y+41, r18
	std	Y+42, r5
	std	Y+43, r8
	ldd	r3, Y+12
	ldd	r4, Y+13
	ldd	r18, Y+14
	ldd	r5, Y+15
	std	Y+56, r12
	std	Y+57, r6
	std	Y+58, r10
	std	Y+59, r11
	ldd	r8, Y+28
	ldd	r12, Y+29
	ldd	r6, Y+30
	ldd	r10, Y+31
	std	Y+8, r25
	std	Y+9, r24
	std	Y+10, r22
	std	Y+11, r7
	ldd	r11, Y+44
	ldd	r25, Y+45
	ldd	r24, Y+46
	ldd	r22, Y+47
	std	Y+48, r17
	std	Y+49, r14
	std	Y+50, r15
	std	Y+51, r16
	ldd	r7, Y+60
	ldd	r17, Y+61
	ldd	r14, Y+62
	ldd	r15, Y+63
	add	r3, r8
	adc	r4, r12
	adc	r18, r6
	adc	r5, r10
	ldd	r0, Z+24
	add	r3, r0
	ldd	r0, Z+25
	adc	r4, r0
	ldd	r0, Z+26
	adc	r18, r0
	ldd	r0, Z+27
	adc	r5, r0
	eor	r7, r3
	eor	r17, r4
	eor	r14, r18
	eor	r15, r5
	add	r11, r14
	adc	r25, r15
	adc	r24, r7
	adc	r22, r17
	eor	r8, r11
	eor	r12, r25
	eor	r6, r24
	eor	r10, r22
	mul	r8, r27
	mov	r8, r0
	mov	r16, r1
	mul	r12, r27
	or	r16, r0
	mov	r12, r1
	mul	r6, r27
	or	r12, r0
	mov	r6, r1
	mul	r10, r27
	or	r6, r0
	or	r8, r1
	add	r3, r12
	adc	r4, r6
	adc	r18, r8
	adc	r5, r16
	ldd	r0, Z+28
	add	r3, r0
	ldd	r0, Z+29
	adc	r4, r0
	ldd	r0, Z+30
	adc	r18, r0
	ldd	r0, Z+31
	adc	r5, r0
	eor	r14, r3
	eor	r15, r4
	eor	r7, r18
	eor	r17, r5
	add	r11, r15
	adc	r25, r7
	adc	r24, r17
	adc	r22, r14
	eor	r12, r11
	eor	r6, r25
	eor	r8, r24
	eor	r16, r22
	mov	r0, r16
	lsl	r0
	rol	r12
	rol	r6
	rol	r8
	rol	r16
	std	Y+60, r15
	std	Y+61, r7
	std	Y+62, r17
	std	Y+63, r14
	ldd	r10, Y+48
	ldd	r15, Y+49
	ldd	r7, Y+50
	ldd	r17, Y+51
	add	r9, r2
	adc	r19, r23
	adc	r20, r13
	adc	r21, r26
	eor	r10, r9
	eor	r15, r19
	eor	r7, r20
	eor	r17, r21
	add	r11, r7
	adc	r25, r17
	adc	r24, r10
	adc	r22, r15
	eor	r2, r11
	eor	r23, r25
	eor	r13, r24
	eor	r26, r22
	mul	r2, r27
	mov	r2, r0
	mov	r14, r1
	mul	r23, r27
	or	r14, r0
	mov	r23, r1
	mul	r13, r27
	or	r23, r0
	mov	r13, r1
	mul	r26, r27
	or	r13, r0
	or	r2, r1
	add	r9, r23
	adc	r19, r13
	adc	r20, r2
	adc	r21, r14
	eor	r7, r9
	eor	r17, r19
	eor	r10, r20
	eor	r15, r21
	add	r11, r17
	adc	r25, r10
	adc	r24, r15
	adc	r22, r7
	eor	r23, r11
	eor	r13, r25
	eor	r2, r24
	eor	r14, r22
	mov	r0, r14
	lsl	r0
	rol	r23
	rol	r13
	rol	r2
	rol	r14
	std	Y+48, r17
	std	Y+49, r10
	std	Y+50, r15
	std	Y+51, r7
	ldd	r26, Y+8
	ldd	r17, Y+9
	ldd	r10, Y+10
	ldd	r15, Y+11
	std	Y+44, r11
	std	Y+45, r25
	std	Y+46, r24
	std	Y+47, r22
	ldd	r7, Y+32
	ldd	r11, Y+33
	ldd	r25, Y+34
	ldd	r24, Y+35
	std	Y+24, r13
	std	Y+25, r2
	std	Y+26, r14
	std	Y+27, r23
	ldd	r22, Y+52
	ldd	r13, Y+53
	ldd	r2, Y+54
	ldd	r14, Y+55
	add	r26, r6
	adc	r17, r8
	adc	r10, r16
	adc	r15, r12
	eor	r22, r26
	eor	r13, r17
	eor	r2, r10
	eor	r14, r15
	add	r7, r2
	adc	r11, r14
	adc	r25, r22
	adc	r24, r13
	eor	r6, r7
	eor	r8, r11
	eor	r16, r25
	eor	r12, r24
	mul	r6, r27
	mov	r6, r0
	mov	r23, r1
	mul	r8, r27
	or	r23, r0
	mov	r8, r1
	mul	r16, r27
	or	r8, r0
	mov	r16, r1
	mul	r12, r27
	or	r16, r0
	or	r6, r1
	add	r26, r8
	adc	r17, r16
	adc	r10, r6
	adc	r15, r23
	eor	r2, r26
	eor	r14, r17
	eor	r22, r10
	eor	r13, r15
	add	r7, r14
	adc	r11, r22
	adc	r25, r13
	adc	r24, r2
	eor	r8, r7
	eor	r16, r11
	eor	r6, r25
	eor	r23, r24
	mov	r0, r23
	lsl	r0
	rol	r8
	rol	r16
	rol	r6
	rol	r23
	std	Y+52, r14
	std	Y+53, r22
	std	Y+54, r13
	std	Y+55, r2
	ldd	r12, Y+16
	ldd	r14, Y+17
	ldd	r22, Y+18
	ldd	r13, Y+19
	std	Y+32, r7
	std	Y+33, r11
	std	Y+34, r25
	std	Y+35, r24
	ldd	r2, Y+36
	ldd	r7, Y+37
	ldd	r11, Y+38
	ldd	r25, Y+39
	std	Y+28, r16
	std	Y+29, r6
	std	Y+30, r23
	std	Y+31, r8
	ldd	r24, Y+56
	ldd	r16, Y+57
	ldd	r6, Y+58
	ldd	r23, Y+59
	add	r3, r12
	adc	r4, r14
	adc	r18, r22
	adc	r5, r13
	eor	r24, r3
	eor	r16, r4
	eor	r6, r18
	eor	r23, r5
	add	r2, r6
	adc	r7, r23
	adc	r11, r24
	adc	r25, r16
	eor	r12, r2
	eor	r14, r7
	eor	r22, r11
	eor	r13, r25
	mul	r12, r27
	mov	r12, r0
	mov	r8, r1
	mul	r14, r27
	or	r8, r0
	mov	r14, r1
	mul	r22, r27
	or	r14, r0
	mov	r22, r1
	mul	r13, r27
	or	r22, r0
	or	r12, r1
	add	r3, r14
	adc	r4, r22
	adc	r18, r12
	adc	r5, r8
	eor	r6, r3
	eor	r23, r4
	eor	r24, r18
	eor	r16, r5
	add	r2, r23
	adc	r7, r24
	adc	r11, r16
	adc	r25, r6
	eor	r14, r2
	eor	r22, r7
	eor	r12, r11
	eor	r8, r25
	mov	r0, r8
	lsl	r0
	rol	r14
	rol	r22
	rol	r12
	rol	r8
	std	Y+4, r9
	std	Y+5, r19
	std	Y+6, r20
	std	Y+7, r21
	std	Y+8, r26
	std	Y+9, r17
	std	Y+10, r10
	std	Y+11, r15
	std	Y+12, r3
	std	Y+13, r4
	std	Y+14, r18
	std	Y+15, r5
	std	Y+16, r22
	std	Y+17, r12
	std	Y+18, r8
	std	Y+19, r14
	std	Y+36, r2
	std	Y+37, r7
	std	Y+38, r11
	std	Y+39, r25
	std	Y+56, r23
	std	Y+57, r24
	std	Y+58, r16
	std	Y+59, r6
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	clr	r1

	;NO_APP
	ret
.Lfunc_end48:
	.size	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4head, .Lfunc_end48-_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4head

	.section	.text._RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4tail,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4tail,@function
_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4tail:
	;APP
	push	r2
	push	r3
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	push	r28
	push	r29
	movw	r28, r24
	movw	r30, r22
	ldi	r27, 16
	push	r20
	push	r21
	ldd	r2, Z+40
	ldd	r3, Z+41
	ldd	r4, Z+42
	ldd	r5, Z+43
	ldd	r6, Z+60
	ldd	r7, Z+61
	ldd	r8, Z+62
	ldd	r9, Z+63
	adiw	r30, 20
	ldd	r10, Z+60
	ldd	r11, Z+61
	ldd	r12, Z+62
	ldd	r13, Z+63
	adiw	r30, 20
	ldd	r14, Z+60
	ldd	r15, Z+61
	ldd	r16, Z+62
	ldd	r17, Z+63
	add	r2, r6
	adc	r3, r7
	adc	r4, r8
	adc	r5, r9
	sbiw	r30, 40
	ldd	r0, Z+32
	add	r2, r0
	ldd	r0, Z+33
	adc	r3, r0
	ldd	r0, Z+34
	adc	r4, r0
	ldd	r0, Z+35
	adc	r5, r0
	eor	r14, r2
	eor	r15, r3
	eor	r16, r4
	eor	r17, r5
	add	r10, r16
	adc	r11, r17
	adc	r12, r14
	adc	r13, r15
	eor	r6, r10
	eor	r7, r11
	eor	r8, r12
	eor	r9, r13
	mul	r6, r27
	mov	r6, r0
	mov	r18, r1
	mul	r7, r27
	or	r18, r0
	mov	r7, r1
	mul	r8, r27
	or	r7, r0
	mov	r8, r1
	mul	r9, r27
	or	r8, r0
	or	r6, r1
	add	r2, r7
	adc	r3, r8
	adc	r4, r6
	adc	r5, r18
	ldd	r0, Z+36
	add	r2, r0
	ldd	r0, Z+37
	adc	r3, r0
	ldd	r0, Z+38
	adc	r4, r0
	ldd	r0, Z+39
	adc	r5, r0
	eor	r16, r2
	eor	r17, r3
	eor	r14, r4
	eor	r15, r5
	add	r10, r17
	adc	r11, r14
	adc	r12, r15
	adc	r13, r16
	eor	r7, r10
	eor	r8, r11
	eor	r6, r12
	eor	r18, r13
	mov	r0, r18
	lsl	r0
	rol	r7
	rol	r8
	rol	r6
	rol	r18
	ldd	r9, Z+56
	ldd	r19, Z+57
	ldd	r20, Z+58
	ldd	r21, Z+59
	adiw	r30, 12
	ldd	r22, Z+60
	ldd	r23, Z+61
	ldd	r24, Z+62
	ldd	r25, Z+63
	std	Y+60, r17
	std	Y+61, r14
	std	Y+62, r15
	std	Y+63, r16
	adiw	r30, 16
	ldd	r26, Z+60
	ldd	r17, Z+61
	ldd	r14, Z+62
	ldd	r15, Z+63
	add	r2, r9
	adc	r3, r19
	adc	r4, r20
	adc	r5, r21
	eor	r26, r2
	eor	r17, r3
	eor	r14, r4
	eor	r15, r5
	add	r22, r14
	adc	r23, r15
	adc	r24, r26
	adc	r25, r17
	eor	r9, r22
	eor	r19, r23
	eor	r20, r24
	eor	r21, r25
	mul	r9, r27
	mov	r9, r0
	mov	r16, r1
	mul	r19, r27
	or	r16, r0
	mov	r19, r1
	mul	r20, r27
	or	r19, r0
	mov	r20, r1
	mul	r21, r27
	or	r20, r0
	or	r9, r1
	add	r2, r19
	adc	r3, r20
	adc	r4, r9
	adc	r5, r16
	eor	r14, r2
	eor	r15, r3
	eor	r26, r4
	eor	r17, r5
	add	r22, r15
	adc	r23, r26
	adc	r24, r17
	adc	r25, r14
	eor	r19, r22
	eor	r20, r23
	eor	r9, r24
	eor	r16, r25
	mov	r0, r16
	lsl	r0
	rol	r19
	rol	r20
	rol	r9
	rol	r16
	std	Y+16, r20
	std	Y+17, r9
	std	Y+18, r16
	std	Y+19, r19
	ldd	r21, Z+16
	ldd	r20, Z+17
	ldd	r9, Z+18
	ldd	r16, Z+19
	std	Y+32, r22
	std	Y+33, r23
	std	Y+34, r24
	std	Y+35, r25
	ldd	r19, Z+48
	ldd	r22, Z+49
	ldd	r23, Z+50
	ldd	r24, Z+51
	std	Y+48, r15
	std	Y+49, r26
	std	Y+50, r17
	std	Y+51, r14
	adiw	r30, 4
	ldd	r25, Z+60
	ldd	r15, Z+61
	ldd	r26, Z+62
	ldd	r17, Z+63
	add	r21, r8
	adc	r20, r6
	adc	r9, r18
	adc	r16, r7
	sbiw	r30, 32
	ldd	r0, Z+16
	add	r21, r0
	ldd	r0, Z+17
	adc	r20, r0
	ldd	r0, Z+18
	adc	r9, r0
	ldd	r0, Z+19
	adc	r16, r0
	eor	r25, r21
	eor	r15, r20
	eor	r26, r9
	eor	r17, r16
	add	r19, r26
	adc	r22, r17
	adc	r23, r25
	adc	r24, r15
	eor	r8, r19
	eor	r6, r22
	eor	r18, r23
	eor	r7, r24
	mul	r8, r27
	mov	r8, r0
	mov	r14, r1
	mul	r6, r27
	or	r14, r0
	mov	r6, r1
	mul	r18, r27
	or	r6, r0
	mov	r18, r1
	mul	r7, r27
	or	r18, r0
	or	r8, r1
	add	r21, r6
	adc	r20, r18
	adc	r9, r8
	adc	r16, r14
	ldd	r0, Z+32
	add	r21, r0
	ldd	r0, Z+33
	adc	r20, r0
	ldd	r0, Z+34
	adc	r9, r0
	ldd	r0, Z+35
	adc	r16, r0
	eor	r26, r21
	eor	r17, r20
	eor	r25, r9
	eor	r15, r16
	add	r19, r17
	adc	r22, r25
	adc	r23, r15
	adc	r24, r26
	eor	r6, r19
	eor	r18, r22
	eor	r8, r23
	eor	r14, r24
	mov	r0, r14
	lsl	r0
	rol	r6
	rol	r18
	rol	r8
	rol	r14
	std	Y+36, r19
	std	Y+37, r22
	std	Y+38, r23
	std	Y+39, r24
	ldd	r7, Z+48
	ldd	r19, Z+49
	ldd	r22, Z+50
	ldd	r23, Z+51
	std	Y+52, r17
	std	Y+53, r25
	std	Y+54, r15
	std	Y+55, r26
	adiw	r30, 4
	ldd	r24, Z+60
	ldd	r17, Z+61
	ldd	r25, Z+62
	ldd	r15, Z+63
	std	Y+4, r21
	std	Y+5, r20
	std	Y+6, r9
	std	Y+7, r16
	adiw	r30, 32
	ldd	r26, Z+60
	ldd	r21, Z+61
	ldd	r20, Z+62
	ldd	r9, Z+63
	add	r7, r24
	adc	r19, r17
	adc	r22, r25
	adc	r23, r15
	ldd	r0, Z+0
	add	r7, r0
	ldd	r0, Z+1
	adc	r19, r0
	ldd	r0, Z+2
	adc	r22, r0
	ldd	r0, Z+3
	adc	r23, r0
	eor	r26, r7
	eor	r21, r19
	eor	r20, r22
	eor	r9, r23
	add	r10, r20
	adc	r11, r9
	adc	r12, r26
	adc	r13, r21
	eor	r24, r10
	eor	r17, r11
	eor	r25, r12
	eor	r15, r13
	mul	r24, r27
	mov	r24, r0
	mov	r16, r1
	mul	r17, r27
	or	r16, r0
	mov	r17, r1
	mul	r25, r27
	or	r17, r0
	mov	r25, r1
	mul	r15, r27
	or	r25, r0
	or	r24, r1
	add	r7, r17
	adc	r19, r25
	adc	r22, r24
	adc	r23, r16
	eor	r20, r7
	eor	r9, r19
	eor	r26, r22
	eor	r21, r23
	add	r10, r9
	adc	r11, r26
	adc	r12, r21
	adc	r13, r20
	eor	r17, r10
	eor	r25, r11
	eor	r24, r12
	eor	r16, r13
	mov	r0, r16
	lsl	r0
	rol	r17
	rol	r25
	rol	r24
	rol	r16
	std	Y+56, r9
	std	Y+57, r26
	std	Y+58, r21
	std	Y+59, r20
	ldd	r15, Z+16
	ldd	r9, Z+17
	ldd	r26, Z+18
	ldd	r21, Z+19
	std	Y+8, r7
	std	Y+9, r19
	std	Y+10, r22
	std	Y+11, r23
	ldd	r20, Z+32
	ldd	r7, Z+33
	ldd	r19, Z+34
	ldd	r22, Z+35
	std	Y+24, r25
	std	Y+25, r24
	std	Y+26, r16
	std	Y+27, r17
	ldd	r23, Z+48
	ldd	r25, Z+49
	ldd	r24, Z+50
	ldd	r16, Z+51
	std	Y+40, r10
	std	Y+41, r11
	std	Y+42, r12
	std	Y+43, r13
	ldd	r17, Y+60
	ldd	r10, Y+61
	ldd	r11, Y+62
	ldd	r12, Y+63
	add	r15, r20
	adc	r9, r7
	adc	r26, r19
	adc	r21, r22
	eor	r17, r15
	eor	r10, r9
	eor	r11, r26
	eor	r12, r21
	add	r23, r11
	adc	r25, r12
	adc	r24, r17
	adc	r16, r10
	eor	r20, r23
	eor	r7, r25
	eor	r19, r24
	eor	r22, r16
	mul	r20, r27
	mov	r20, r0
	mov	r13, r1
	mul	r7, r27
	or	r13, r0
	mov	r7, r1
	mul	r19, r27
	or	r7, r0
	mov	r19, r1
	mul	r22, r27
	or	r19, r0
	or	r20, r1
	add	r15, r7
	adc	r9, r19
	adc	r26, r20
	adc	r21, r13
	sbiw	r30, 36
	ldd	r0, Z+24
	add	r15, r0
	ldd	r0, Z+25
	adc	r9, r0
	ldd	r0, Z+26
	adc	r26, r0
	ldd	r0, Z+27
	adc	r21, r0
	eor	r11, r15
	eor	r12, r9
	eor	r17, r26
	eor	r10, r21
	add	r23, r12
	adc	r25, r17
	adc	r24, r10
	adc	r16, r11
	eor	r7, r23
	eor	r19, r25
	eor	r20, r24
	eor	r13, r16
	mov	r0, r13
	lsl	r0
	rol	r7
	rol	r19
	rol	r20
	rol	r13
	std	Y+12, r15
	std	Y+13, r9
	std	Y+14, r26
	std	Y+15, r21
	ldd	r22, Y+40
	ldd	r15, Y+41
	ldd	r9, Y+42
	ldd	r26, Y+43
	add	r2, r18
	adc	r3, r8
	adc	r4, r14
	adc	r5, r6
	ldd	r0, Z+4
	add	r2, r0
	ldd	r0, Z+5
	adc	r3, r0
	ldd	r0, Z+6
	adc	r4, r0
	ldd	r0, Z+7
	adc	r5, r0
	eor	r12, r2
	eor	r17, r3
	eor	r10, r4
	eor	r11, r5
	add	r22, r10
	adc	r15, r11
	adc	r9, r12
	adc	r26, r17
	eor	r18, r22
	eor	r8, r15
	eor	r14, r9
	eor	r6, r26
	mul	r18, r27
	mov	r18, r0
	mov	r21, r1
	mul	r8, r27
	or	r21, r0
	mov	r8, r1
	mul	r14, r27
	or	r8, r0
	mov	r14, r1
	mul	r6, r27
	or	r14, r0
	or	r18, r1
	add	r2, r8
	adc	r3, r14
	adc	r4, r18
	adc	r5, r21
	eor	r10, r2
	eor	r11, r3
	eor	r12, r4
	eor	r17, r5
	add	r22, r11
	adc	r15, r12
	adc	r9, r17
	adc	r26, r10
	eor	r8, r22
	eor	r14, r15
	eor	r18, r9
	eor	r21, r26
	mov	r0, r21
	lsl	r0
	rol	r8
	rol	r14
	rol	r18
	rol	r21
	std	Y+60, r11
	std	Y+61, r12
	std	Y+62, r17
	std	Y+63, r10
	ldd	r6, Y+4
	ldd	r11, Y+5
	ldd	r12, Y+6
	ldd	r17, Y+7
	std	Y+40, r22
	std	Y+41, r15
	std	Y+42, r9
	std	Y+43, r26
	ldd	r10, Y+24
	ldd	r22, Y+25
	ldd	r15, Y+26
	ldd	r9, Y+27
	std	Y+20, r14
	std	Y+21, r18
	std	Y+22, r21
	std	Y+23, r8
	ldd	r26, Y+48
	ldd	r14, Y+49
	ldd	r18, Y+50
	ldd	r21, Y+51
	add	r6, r10
	adc	r11, r22
	adc	r12, r15
	adc	r17, r9
	ldd	r0, Z+0
	add	r6, r0
	ldd	r0, Z+1
	adc	r11, r0
	ldd	r0, Z+2
	adc	r12, r0
	ldd	r0, Z+3
	adc	r17, r0
	eor	r26, r6
	eor	r14, r11
	eor	r18, r12
	eor	r21, r17
	add	r23, r18
	adc	r25, r21
	adc	r24, r26
	adc	r16, r14
	eor	r10, r23
	eor	r22, r25
	eor	r15, r24
	eor	r9, r16
	mul	r10, r27
	mov	r10, r0
	mov	r8, r1
	mul	r22, r27
	or	r8, r0
	mov	r22, r1
	mul	r15, r27
	or	r22, r0
	mov	r15, r1
	mul	r9, r27
	or	r15, r0
	or	r10, r1
	add	r6, r22
	adc	r11, r15
	adc	r12, r10
	adc	r17, r8
	ldd	r0, Z+8
	add	r6, r0
	ldd	r0, Z+9
	adc	r11, r0
	ldd	r0, Z+10
	adc	r12, r0
	ldd	r0, Z+11
	adc	r17, r0
	eor	r18, r6
	eor	r21, r11
	eor	r26, r12
	eor	r14, r17
	add	r23, r21
	adc	r25, r26
	adc	r24, r14
	adc	r16, r18
	eor	r22, r23
	eor	r15, r25
	eor	r10, r24
	eor	r8, r16
	mov	r0, r8
	lsl	r0
	rol	r22
	rol	r15
	rol	r10
	rol	r8
	std	Y+44, r23
	std	Y+45, r25
	std	Y+46, r24
	std	Y+47, r16
	ldd	r9, Y+8
	ldd	r23, Y+9
	ldd	r25, Y+10
	ldd	r24, Y+11
	std	Y+24, r15
	std	Y+25, r10
	std	Y+26, r8
	std	Y+27, r22
	ldd	r16, Y+32
	ldd	r15, Y+33
	ldd	r10, Y+34
	ldd	r8, Y+35
	std	Y+4, r6
	std	Y+5, r11
	std	Y+6, r12
	std	Y+7, r17
	ldd	r22, Y+52
	ldd	r6, Y+53
	ldd	r11, Y+54
	ldd	r12, Y+55
	add	r9, r19
	adc	r23, r20
	adc	r25, r13
	adc	r24, r7
	eor	r22, r9
	eor	r6, r23
	eor	r11, r25
	eor	r12, r24
	add	r16, r11
	adc	r15, r12
	adc	r10, r22
	adc	r8, r6
	eor	r19, r16
	eor	r20, r15
	eor	r13, r10
	eor	r7, r8
	mul	r19, r27
	mov	r19, r0
	mov	r17, r1
	mul	r20, r27
	or	r17, r0
	mov	r20, r1
	mul	r13, r27
	or	r20, r0
	mov	r13, r1
	mul	r7, r27
	or	r13, r0
	or	r19, r1
	add	r9, r20
	adc	r23, r13
	adc	r25, r19
	adc	r24, r17
	ldd	r0, Z+28
	add	r9, r0
	ldd	r0, Z+29
	adc	r23, r0
	ldd	r0, Z+30
	adc	r25, r0
	ldd	r0, Z+31
	adc	r24, r0
	eor	r11, r9
	eor	r12, r23
	eor	r22, r25
	eor	r6, r24
	add	r16, r12
	adc	r15, r22
	adc	r10, r6
	adc	r8, r11
	eor	r20, r16
	eor	r13, r15
	eor	r19, r10
	eor	r17, r8
	mov	r0, r17
	lsl	r0
	rol	r20
	rol	r13
	rol	r19
	rol	r17
	std	Y+28, r13
	std	Y+29, r19
	std	Y+30, r17
	std	Y+31, r20
	ldd	r7, Y+12
	ldd	r13, Y+13
	ldd	r19, Y+14
	ldd	r17, Y+15
	std	Y+8, r9
	std	Y+9, r23
	std	Y+10, r25
	std	Y+11, r24
	ldd	r20, Y+16
	ldd	r9, Y+17
	ldd	r23, Y+18
	ldd	r25, Y+19
	std	Y+52, r12
	std	Y+53, r22
	std	Y+54, r6
	std	Y+55, r11
	ldd	r24, Y+36
	ldd	r12, Y+37
	ldd	r22, Y+38
	ldd	r6, Y+39
	std	Y+48, r21
	std	Y+49, r26
	std	Y+50, r14
	std	Y+51, r18
	ldd	r11, Y+56
	ldd	r21, Y+57
	ldd	r26, Y+58
	ldd	r14, Y+59
	add	r7, r20
	adc	r13, r9
	adc	r19, r23
	adc	r17, r25
	ldd	r0, Z+20
	add	r7, r0
	ldd	r0, Z+21
	adc	r13, r0
	ldd	r0, Z+22
	adc	r19, r0
	ldd	r0, Z+23
	adc	r17, r0
	eor	r11, r7
	eor	r21, r13
	eor	r26, r19
	eor	r14, r17
	add	r24, r26
	adc	r12, r14
	adc	r22, r11
	adc	r6, r21
	eor	r20, r24
	eor	r9, r12
	eor	r23, r22
	eor	r25, r6
	mul	r20, r27
	mov	r20, r0
	mov	r18, r1
	mul	r9, r27
	or	r18, r0
	mov	r9, r1
	mul	r23, r27
	or	r9, r0
	mov	r23, r1
	mul	r25, r27
	or	r23, r0
	or	r20, r1
	add	r7, r9
	adc	r13, r23
	adc	r19, r20
	adc	r17, r18
	ldd	r0, Z+12
	add	r7, r0
	ldd	r0, Z+13
	adc	r13, r0
	ldd	r0, Z+14
	adc	r19, r0
	ldd	r0, Z+15
	adc	r17, r0
	eor	r26, r7
	eor	r14, r13
	eor	r11, r19
	eor	r21, r17
	add	r24, r14
	adc	r12, r11
	adc	r22, r21
	adc	r6, r26
	eor	r9, r24
	eor	r23, r12
	eor	r20, r22
	eor	r18, r6
	mov	r0, r18
	lsl	r0
	rol	r9
	rol	r23
	rol	r20
	rol	r18
	std	Y+12, r7
	std	Y+13, r13
	std	Y+14, r19
	std	Y+15, r17
	ldd	r25, Y+48
	ldd	r7, Y+49
	ldd	r13, Y+50
	ldd	r19, Y+51
	add	r2, r23
	adc	r3, r20
	adc	r4, r18
	adc	r5, r9
	eor	r25, r2
	eor	r7, r3
	eor	r13, r4
	eor	r19, r5
	add	r16, r13
	adc	r15, r19
	adc	r10, r25
	adc	r8, r7
	eor	r23, r16
	eor	r20, r15
	eor	r18, r10
	eor	r9, r8
	mul	r23, r27
	mov	r23, r0
	mov	r17, r1
	mul	r20, r27
	or	r17, r0
	mov	r20, r1
	mul	r18, r27
	or	r20, r0
	mov	r18, r1
	mul	r9, r27
	or	r18, r0
	or	r23, r1
	add	r2, r20
	adc	r3, r18
	adc	r4, r23
	adc	r5, r17
	ldd	r0, Z+32
	add	r2, r0
	ldd	r0, Z+33
	adc	r3, r0
	ldd	r0, Z+34
	adc	r4, r0
	ldd	r0, Z+35
	adc	r5, r0
	eor	r13, r2
	eor	r19, r3
	eor	r25, r4
	eor	r7, r5
	add	r16, r19
	adc	r15, r25
	adc	r10, r7
	adc	r8, r13
	eor	r20, r16
	eor	r18, r15
	eor	r23, r10
	eor	r17, r8
	mov	r0, r17
	lsl	r0
	rol	r20
	rol	r18
	rol	r23
	rol	r17
	std	Y+16, r18
	std	Y+17, r23
	std	Y+18, r17
	std	Y+19, r20
	ldd	r9, Y+4
	ldd	r18, Y+5
	ldd	r23, Y+6
	ldd	r17, Y+7
	std	Y+32, r16
	std	Y+33, r15
	std	Y+34, r10
	std	Y+35, r8
	ldd	r20, Y+20
	ldd	r16, Y+21
	ldd	r15, Y+22
	ldd	r10, Y+23
	std	Y+48, r19
	std	Y+49, r25
	std	Y+50, r7
	std	Y+51, r13
	ldd	r8, Y+52
	ldd	r19, Y+53
	ldd	r25, Y+54
	ldd	r7, Y+55
	add	r9, r20
	adc	r18, r16
	adc	r23, r15
	adc	r17, r10
	eor	r8, r9
	eor	r19, r18
	eor	r25, r23
	eor	r7, r17
	add	r24, r25
	adc	r12, r7
	adc	r22, r8
	adc	r6, r19
	eor	r20, r24
	eor	r16, r12
	eor	r15, r22
	eor	r10, r6
	mul	r20, r27
	mov	r20, r0
	mov	r13, r1
	mul	r16, r27
	or	r13, r0
	mov	r16, r1
	mul	r15, r27
	or	r16, r0
	mov	r15, r1
	mul	r10, r27
	or	r15, r0
	or	r20, r1
	add	r9, r16
	adc	r18, r15
	adc	r23, r20
	adc	r17, r13
	ldd	r0, Z+0
	add	r9, r0
	ldd	r0, Z+1
	adc	r18, r0
	ldd	r0, Z+2
	adc	r23, r0
	ldd	r0, Z+3
	adc	r17, r0
	eor	r25, r9
	eor	r7, r18
	eor	r8, r23
	eor	r19, r17
	add	r24, r7
	adc	r12, r8
	adc	r22, r19
	adc	r6, r25
	eor	r16, r24
	eor	r15, r12
	eor	r20, r22
	eor	r13, r6
	mov	r0, r13
	lsl	r0
	rol	r16
	rol	r15
	rol	r20
	rol	r13
	std	Y+36, r24
	std	Y+37, r12
	std	Y+38, r22
	std	Y+39, r6
	ldd	r10, Y+8
	ldd	r24, Y+9
	ldd	r12, Y+10
	ldd	r22, Y+11
	std	Y+52, r7
	std	Y+53, r8
	std	Y+54, r19
	std	Y+55, r25
	ldd	r6, Y+24
	ldd	r7, Y+25
	ldd	r8, Y+26
	ldd	r19, Y+27
	std	Y+4, r9
	std	Y+5, r18
	std	Y+6, r23
	std	Y+7, r17
	ldd	r25, Y+40
	ldd	r9, Y+41
	ldd	r18, Y+42
	ldd	r23, Y+43
	add	r10, r6
	adc	r24, r7
	adc	r12, r8
	adc	r22, r19
	ldd	r0, Z+20
	add	r10, r0
	ldd	r0, Z+21
	adc	r24, r0
	ldd	r0, Z+22
	adc	r12, r0
	ldd	r0, Z+23
	adc	r22, r0
	eor	r14, r10
	eor	r11, r24
	eor	r21, r12
	eor	r26, r22
	add	r25, r21
	adc	r9, r26
	adc	r18, r14
	adc	r23, r11
	eor	r6, r25
	eor	r7, r9
	eor	r8, r18
	eor	r19, r23
	mul	r6, r27
	mov	r6, r0
	mov	r17, r1
	mul	r7, r27
	or	r17, r0
	mov	r7, r1
	mul	r8, r27
	or	r7, r0
	mov	r8, r1
	mul	r19, r27
	or	r8, r0
	or	r6, r1
	add	r10, r7
	adc	r24, r8
	adc	r12, r6
	adc	r22, r17
	ldd	r0, Z+8
	add	r10, r0
	ldd	r0, Z+9
	adc	r24, r0
	ldd	r0, Z+10
	adc	r12, r0
	ldd	r0, Z+11
	adc	r22, r0
	eor	r21, r10
	eor	r26, r24
	eor	r14, r12
	eor	r11, r22
	add	r25, r26
	adc	r9, r14
	adc	r18, r11
	adc	r23, r21
	eor	r7, r25
	eor	r8, r9
	eor	r6, r18
	eor	r17, r23
	mov	r0, r17
	lsl	r0
	rol	r7
	rol	r8
	rol	r6
	rol	r17
	std	Y+56, r26
	std	Y+57, r14
	std	Y+58, r11
	std	Y+59, r21
	ldd	r19, Y+12
	ldd	r26, Y+13
	ldd	r14, Y+14
	ldd	r11, Y+15
	std	Y+8, r10
	std	Y+9, r24
	std	Y+10, r12
	std	Y+11, r22
	ldd	r21, Y+28
	ldd	r10, Y+29
	ldd	r24, Y+30
	ldd	r12, Y+31
	std	Y+24, r8
	std	Y+25, r6
	std	Y+26, r17
	std	Y+27, r7
	ldd	r22, Y+44
	ldd	r8, Y+45
	ldd	r6, Y+46
	ldd	r17, Y+47
	std	Y+40, r25
	std	Y+41, r9
	std	Y+42, r18
	std	Y+43, r23
	ldd	r7, Y+60
	ldd	r25, Y+61
	ldd	r9, Y+62
	ldd	r18, Y+63
	add	r19, r21
	adc	r26, r10
	adc	r14, r24
	adc	r11, r12
	eor	r7, r19
	eor	r25, r26
	eor	r9, r14
	eor	r18, r11
	add	r22, r9
	adc	r8, r18
	adc	r6, r7
	adc	r17, r25
	eor	r21, r22
	eor	r10, r8
	eor	r24, r6
	eor	r12, r17
	mul	r21, r27
	mov	r21, r0
	mov	r23, r1
	mul	r10, r27
	or	r23, r0
	mov	r10, r1
	mul	r24, r27
	or	r10, r0
	mov	r24, r1
	mul	r12, r27
	or	r24, r0
	or	r21, r1
	add	r19, r10
	adc	r26, r24
	adc	r14, r21
	adc	r11, r23
	eor	r9, r19
	eor	r18, r26
	eor	r7, r14
	eor	r25, r11
	add	r22, r18
	adc	r8, r7
	adc	r6, r25
	adc	r17, r9
	eor	r10, r22
	eor	r24, r8
	eor	r21, r6
	eor	r23, r17
	mov	r0, r23
	lsl	r0
	rol	r10
	rol	r24
	rol	r21
	rol	r23
	std	Y+12, r19
	std	Y+13, r26
	std	Y+14, r14
	std	Y+15, r11
	ldd	r12, Y+40
	ldd	r19, Y+41
	ldd	r26, Y+42
	ldd	r14, Y+43
	add	r2, r15
	adc	r3, r20
	adc	r4, r13
	adc	r5, r16
	eor	r18, r2
	eor	r7, r3
	eor	r25, r4
	eor	r9, r5
	add	r12, r25
	adc	r19, r9
	adc	r26, r18
	adc	r14, r7
	eor	r15, r12
	eor	r20, r19
	eor	r13, r26
	eor	r16, r14
	mul	r15, r27
	mov	r15, r0
	mov	r11, r1
	mul	r20, r27
	or	r11, r0
	mov	r20, r1
	mul	r13, r27
	or	r20, r0
	mov	r13, r1
	mul	r16, r27
	or	r13, r0
	or	r15, r1
	add	r2, r20
	adc	r3, r13
	adc	r4, r15
	adc	r5, r11
	eor	r25, r2
	eor	r9, r3
	eor	r18, r4
	eor	r7, r5
	add	r12, r9
	adc	r19, r18
	adc	r26, r7
	adc	r14, r25
	eor	r20, r12
	eor	r13, r19
	eor	r15, r26
	eor	r11, r14
	mov	r0, r11
	lsl	r0
	rol	r20
	rol	r13
	rol	r15
	rol	r11
	std	Y+60, r9
	std	Y+61, r18
	std	Y+62, r7
	std	Y+63, r25
	ldd	r16, Y+4
	ldd	r9, Y+5
	ldd	r18, Y+6
	ldd	r7, Y+7
	std	Y+40, r12
	std	Y+41, r19
	std	Y+42, r26
	std	Y+43, r14
	ldd	r25, Y+24
	ldd	r12, Y+25
	ldd	r19, Y+26
	ldd	r26, Y+27
	std	Y+20, r13
	std	Y+21, r15
	std	Y+22, r11
	std	Y+23, r20
	ldd	r14, Y+48
	ldd	r13, Y+49
	ldd	r15, Y+50
	ldd	r11, Y+51
	add	r16, r25
	adc	r9, r12
	adc	r18, r19
	adc	r7, r26
	ldd	r0, Z+12
	add	r16, r0
	ldd	r0, Z+13
	adc	r9, r0
	ldd	r0, Z+14
	adc	r18, r0
	ldd	r0, Z+15
	adc	r7, r0
	eor	r14, r16
	eor	r13, r9
	eor	r15, r18
	eor	r11, r7
	add	r22, r15
	adc	r8, r11
	adc	r6, r14
	adc	r17, r13
	eor	r25, r22
	eor	r12, r8
	eor	r19, r6
	eor	r26, r17
	mul	r25, r27
	mov	r25, r0
	mov	r20, r1
	mul	r12, r27
	or	r20, r0
	mov	r12, r1
	mul	r19, r27
	or	r12, r0
	mov	r19, r1
	mul	r26, r27
	or	r19, r0
	or	r25, r1
	add	r16, r12
	adc	r9, r19
	adc	r18, r25
	adc	r7, r20
	ldd	r0, Z+24
	add	r16, r0
	ldd	r0, Z+25
	adc	r9, r0
	ldd	r0, Z+26
	adc	r18, r0
	ldd	r0, Z+27
	adc	r7, r0
	eor	r15, r16
	eor	r11, r9
	eor	r14, r18
	eor	r13, r7
	add	r22, r11
	adc	r8, r14
	adc	r6, r13
	adc	r17, r15
	eor	r12, r22
	eor	r19, r8
	eor	r25, r6
	eor	r20, r17
	mov	r0, r20
	lsl	r0
	rol	r12
	rol	r19
	rol	r25
	rol	r20
	std	Y+44, r22
	std	Y+45, r8
	std	Y+46, r6
	std	Y+47, r17
	ldd	r26, Y+8
	ldd	r22, Y+9
	ldd	r8, Y+10
	ldd	r6, Y+11
	std	Y+24, r19
	std	Y+25, r25
	std	Y+26, r20
	std	Y+27, r12
	ldd	r17, Y+32
	ldd	r19, Y+33
	ldd	r25, Y+34
	ldd	r20, Y+35
	std	Y+4, r16
	std	Y+5, r9
	std	Y+6, r18
	std	Y+7, r7
	ldd	r12, Y+52
	ldd	r16, Y+53
	ldd	r9, Y+54
	ldd	r18, Y+55
	add	r26, r24
	adc	r22, r21
	adc	r8, r23
	adc	r6, r10
	ldd	r0, Z+28
	add	r26, r0
	ldd	r0, Z+29
	adc	r22, r0
	ldd	r0, Z+30
	adc	r8, r0
	ldd	r0, Z+31
	adc	r6, r0
	eor	r12, r26
	eor	r16, r22
	eor	r9, r8
	eor	r18, r6
	add	r17, r9
	adc	r19, r18
	adc	r25, r12
	adc	r20, r16
	eor	r24, r17
	eor	r21, r19
	eor	r23, r25
	eor	r10, r20
	mul	r24, r27
	mov	r24, r0
	mov	r7, r1
	mul	r21, r27
	or	r7, r0
	mov	r21, r1
	mul	r23, r27
	or	r21, r0
	mov	r23, r1
	mul	r10, r27
	or	r23, r0
	or	r24, r1
	add	r26, r21
	adc	r22, r23
	adc	r8, r24
	adc	r6, r7
	ldd	r0, Z+4
	add	r26, r0
	ldd	r0, Z+5
	adc	r22, r0
	ldd	r0, Z+6
	adc	r8, r0
	ldd	r0, Z+7
	adc	r6, r0
	eor	r9, r26
	eor	r18, r22
	eor	r12, r8
	eor	r16, r6
	add	r17, r18
	adc	r19, r12
	adc	r25, r16
	adc	r20, r9
	eor	r21, r17
	eor	r23, r19
	eor	r24, r25
	eor	r7, r20
	mov	r0, r7
	lsl	r0
	rol	r21
	rol	r23
	rol	r24
	rol	r7
	std	Y+28, r23
	std	Y+29, r24
	std	Y+30, r7
	std	Y+31, r21
	ldd	r10, Y+12
	ldd	r23, Y+13
	ldd	r24, Y+14
	ldd	r7, Y+15
	std	Y+8, r26
	std	Y+9, r22
	std	Y+10, r8
	std	Y+11, r6
	ldd	r21, Y+16
	ldd	r26, Y+17
	ldd	r22, Y+18
	ldd	r8, Y+19
	std	Y+52, r18
	std	Y+53, r12
	std	Y+54, r16
	std	Y+55, r9
	ldd	r6, Y+36
	ldd	r18, Y+37
	ldd	r12, Y+38
	ldd	r16, Y+39
	std	Y+48, r11
	std	Y+49, r14
	std	Y+50, r13
	std	Y+51, r15
	ldd	r9, Y+56
	ldd	r11, Y+57
	ldd	r14, Y+58
	ldd	r13, Y+59
	add	r10, r21
	adc	r23, r26
	adc	r24, r22
	adc	r7, r8
	ldd	r0, Z+36
	add	r10, r0
	ldd	r0, Z+37
	adc	r23, r0
	ldd	r0, Z+38
	adc	r24, r0
	ldd	r0, Z+39
	adc	r7, r0
	eor	r9, r10
	eor	r11, r23
	eor	r14, r24
	eor	r13, r7
	add	r6, r14
	adc	r18, r13
	adc	r12, r9
	adc	r16, r11
	eor	r21, r6
	eor	r26, r18
	eor	r22, r12
	eor	r8, r16
	mul	r21, r27
	mov	r21, r0
	mov	r15, r1
	mul	r26, r27
	or	r15, r0
	mov	r26, r1
	mul	r22, r27
	or	r26, r0
	mov	r22, r1
	mul	r8, r27
	or	r22, r0
	or	r21, r1
	add	r10, r26
	adc	r23, r22
	adc	r24, r21
	adc	r7, r15
	ldd	r0, Z+16
	add	r10, r0
	ldd	r0, Z+17
	adc	r23, r0
	ldd	r0, Z+18
	adc	r24, r0
	ldd	r0, Z+19
	adc	r7, r0
	eor	r14, r10
	eor	r13, r23
	eor	r9, r24
	eor	r11, r7
	add	r6, r13
	adc	r18, r9
	adc	r12, r11
	adc	r16, r14
	eor	r26, r6
	eor	r22, r18
	eor	r21, r12
	eor	r15, r16
	mov	r0, r15
	lsl	r0
	rol	r26
	rol	r22
	rol	r21
	rol	r15
	std	Y+12, r10
	std	Y+13, r23
	std	Y+14, r24
	std	Y+15, r7
	ldd	r8, Y+48
	ldd	r10, Y+49
	ldd	r23, Y+50
	ldd	r24, Y+51
	add	r2, r22
	adc	r3, r21
	adc	r4, r15
	adc	r5, r26
	ldd	r0, Z+28
	add	r2, r0
	ldd	r0, Z+29
	adc	r3, r0
	ldd	r0, Z+30
	adc	r4, r0
	ldd	r0, Z+31
	adc	r5, r0
	eor	r8, r2
	eor	r10, r3
	eor	r23, r4
	eor	r24, r5
	add	r17, r23
	adc	r19, r24
	adc	r25, r8
	adc	r20, r10
	eor	r22, r17
	eor	r21, r19
	eor	r15, r25
	eor	r26, r20
	mul	r22, r27
	mov	r22, r0
	mov	r7, r1
	mul	r21, r27
	or	r7, r0
	mov	r21, r1
	mul	r15, r27
	or	r21, r0
	mov	r15, r1
	mul	r26, r27
	or	r15, r0
	or	r22, r1
	add	r2, r21
	adc	r3, r15
	adc	r4, r22
	adc	r5, r7
	ldd	r0, Z+36
	add	r2, r0
	ldd	r0, Z+37
	adc	r3, r0
	ldd	r0, Z+38
	adc	r4, r0
	ldd	r0, Z+39
	adc	r5, r0
	eor	r23, r2
	eor	r24, r3
	eor	r8, r4
	eor	r10, r5
	add	r17, r24
	adc	r19, r8
	adc	r25, r10
	adc	r20, r23
	eor	r21, r17
	eor	r15, r19
	eor	r22, r25
	eor	r7, r20
	mov	r0, r7
	lsl	r0
	rol	r21
	rol	r15
	rol	r22
	rol	r7
	std	Y+16, r15
	std	Y+17, r22
	std	Y+18, r7
	std	Y+19, r21
	ldd	r26, Y+4
	ldd	r15, Y+5
	ldd	r22, Y+6
	ldd	r7, Y+7
	std	Y+32, r17
	std	Y+33, r19
	std	Y+34, r25
	std	Y+35, r20
	ldd	r21, Y+20
	ldd	r17, Y+21
	ldd	r19, Y+22
	ldd	r25, Y+23
	std	Y+48, r24
	std	Y+49, r8
	std	Y+50, r10
	std	Y+51, r23
	ldd	r20, Y+52
	ldd	r24, Y+53
	ldd	r8, Y+54
	ldd	r10, Y+55
	add	r26, r21
	adc	r15, r17
	adc	r22, r19
	adc	r7, r25
	ldd	r0, Z+12
	add	r26, r0
	ldd	r0, Z+13
	adc	r15, r0
	ldd	r0, Z+14
	adc	r22, r0
	ldd	r0, Z+15
	adc	r7, r0
	eor	r20, r26
	eor	r24, r15
	eor	r8, r22
	eor	r10, r7
	add	r6, r8
	adc	r18, r10
	adc	r12, r20
	adc	r16, r24
	eor	r21, r6
	eor	r17, r18
	eor	r19, r12
	eor	r25, r16
	mul	r21, r27
	mov	r21, r0
	mov	r23, r1
	mul	r17, r27
	or	r23, r0
	mov	r17, r1
	mul	r19, r27
	or	r17, r0
	mov	r19, r1
	mul	r25, r27
	or	r19, r0
	or	r21, r1
	add	r26, r17
	adc	r15, r19
	adc	r22, r21
	adc	r7, r23
	ldd	r0, Z+4
	add	r26, r0
	ldd	r0, Z+5
	adc	r15, r0
	ldd	r0, Z+6
	adc	r22, r0
	ldd	r0, Z+7
	adc	r7, r0
	eor	r8, r26
	eor	r10, r15
	eor	r20, r22
	eor	r24, r7
	add	r6, r10
	adc	r18, r20
	adc	r12, r24
	adc	r16, r8
	eor	r17, r6
	eor	r19, r18
	eor	r21, r12
	eor	r23, r16
	mov	r0, r23
	lsl	r0
	rol	r17
	rol	r19
	rol	r21
	rol	r23
	std	Y+36, r6
	std	Y+37, r18
	std	Y+38, r12
	std	Y+39, r16
	ldd	r25, Y+8
	ldd	r6, Y+9
	ldd	r18, Y+10
	ldd	r12, Y+11
	std	Y+52, r10
	std	Y+53, r20
	std	Y+54, r24
	std	Y+55, r8
	ldd	r16, Y+24
	ldd	r10, Y+25
	ldd	r20, Y+26
	ldd	r24, Y+27
	std	Y+4, r26
	std	Y+5, r15
	std	Y+6, r22
	std	Y+7, r7
	ldd	r8, Y+40
	ldd	r26, Y+41
	ldd	r15, Y+42
	ldd	r22, Y+43
	add	r25, r16
	adc	r6, r10
	adc	r18, r20
	adc	r12, r24
	eor	r13, r25
	eor	r9, r6
	eor	r11, r18
	eor	r14, r12
	add	r8, r11
	adc	r26, r14
	adc	r15, r13
	adc	r22, r9
	eor	r16, r8
	eor	r10, r26
	eor	r20, r15
	eor	r24, r22
	mul	r16, r27
	mov	r16, r0
	mov	r7, r1
	mul	r10, r27
	or	r7, r0
	mov	r10, r1
	mul	r20, r27
	or	r10, r0
	mov	r20, r1
	mul	r24, r27
	or	r20, r0
	or	r16, r1
	add	r25, r10
	adc	r6, r20
	adc	r18, r16
	adc	r12, r7
	eor	r11, r25
	eor	r14, r6
	eor	r13, r18
	eor	r9, r12
	add	r8, r14
	adc	r26, r13
	adc	r15, r9
	adc	r22, r11
	eor	r10, r8
	eor	r20, r26
	eor	r16, r15
	eor	r7, r22
	mov	r0, r7
	lsl	r0
	rol	r10
	rol	r20
	rol	r16
	rol	r7
	std	Y+56, r14
	std	Y+57, r13
	std	Y+58, r9
	std	Y+59, r11
	ldd	r24, Y+12
	ldd	r14, Y+13
	ldd	r13, Y+14
	ldd	r9, Y+15
	std	Y+8, r25
	std	Y+9, r6
	std	Y+10, r18
	std	Y+11, r12
	ldd	r11, Y+28
	ldd	r25, Y+29
	ldd	r6, Y+30
	ldd	r18, Y+31
	std	Y+24, r20
	std	Y+25, r16
	std	Y+26, r7
	std	Y+27, r10
	ldd	r12, Y+44
	ldd	r20, Y+45
	ldd	r16, Y+46
	ldd	r7, Y+47
	std	Y+40, r8
	std	Y+41, r26
	std	Y+42, r15
	std	Y+43, r22
	ldd	r10, Y+60
	ldd	r8, Y+61
	ldd	r26, Y+62
	ldd	r15, Y+63
	add	r24, r11
	adc	r14, r25
	adc	r13, r6
	adc	r9, r18
	eor	r10, r24
	eor	r8, r14
	eor	r26, r13
	eor	r15, r9
	add	r12, r26
	adc	r20, r15
	adc	r16, r10
	adc	r7, r8
	eor	r11, r12
	eor	r25, r20
	eor	r6, r16
	eor	r18, r7
	mul	r11, r27
	mov	r11, r0
	mov	r22, r1
	mul	r25, r27
	or	r22, r0
	mov	r25, r1
	mul	r6, r27
	or	r25, r0
	mov	r6, r1
	mul	r18, r27
	or	r6, r0
	or	r11, r1
	add	r24, r25
	adc	r14, r6
	adc	r13, r11
	adc	r9, r22
	eor	r26, r24
	eor	r15, r14
	eor	r10, r13
	eor	r8, r9
	add	r12, r15
	adc	r20, r10
	adc	r16, r8
	adc	r7, r26
	eor	r25, r12
	eor	r6, r20
	eor	r11, r16
	eor	r22, r7
	mov	r0, r22
	lsl	r0
	rol	r25
	rol	r6
	rol	r11
	rol	r22
	std	Y+12, r24
	std	Y+13, r14
	std	Y+14, r13
	std	Y+15, r9
	ldd	r18, Y+40
	ldd	r24, Y+41
	ldd	r14, Y+42
	ldd	r13, Y+43
	add	r2, r19
	adc	r3, r21
	adc	r4, r23
	adc	r5, r17
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r15, r2
	eor	r10, r3
	eor	r8, r4
	eor	r26, r5
	add	r18, r8
	adc	r24, r26
	adc	r14, r15
	adc	r13, r10
	eor	r19, r18
	eor	r21, r24
	eor	r23, r14
	eor	r17, r13
	mul	r19, r27
	mov	r19, r0
	mov	r9, r1
	mul	r21, r27
	or	r9, r0
	mov	r21, r1
	mul	r23, r27
	or	r21, r0
	mov	r23, r1
	mul	r17, r27
	or	r23, r0
	or	r19, r1
	add	r2, r21
	adc	r3, r23
	adc	r4, r19
	adc	r5, r9
	ldd	r0, Z+24
	add	r2, r0
	ldd	r0, Z+25
	adc	r3, r0
	ldd	r0, Z+26
	adc	r4, r0
	ldd	r0, Z+27
	adc	r5, r0
	eor	r8, r2
	eor	r26, r3
	eor	r15, r4
	eor	r10, r5
	add	r18, r26
	adc	r24, r15
	adc	r14, r10
	adc	r13, r8
	eor	r21, r18
	eor	r23, r24
	eor	r19, r14
	eor	r9, r13
	mov	r0, r9
	lsl	r0
	rol	r21
	rol	r23
	rol	r19
	rol	r9
	std	Y+60, r26
	std	Y+61, r15
	std	Y+62, r10
	std	Y+63, r8
	ldd	r17, Y+4
	ldd	r26, Y+5
	ldd	r15, Y+6
	ldd	r10, Y+7
	std	Y+40, r18
	std	Y+41, r24
	std	Y+42, r14
	std	Y+43, r13
	ldd	r8, Y+24
	ldd	r18, Y+25
	ldd	r24, Y+26
	ldd	r14, Y+27
	std	Y+20, r23
	std	Y+21, r19
	std	Y+22, r9
	std	Y+23, r21
	ldd	r13, Y+48
	ldd	r23, Y+49
	ldd	r19, Y+50
	ldd	r9, Y+51
	add	r17, r8
	adc	r26, r18
	adc	r15, r24
	adc	r10, r14
	ldd	r0, Z+20
	add	r17, r0
	ldd	r0, Z+21
	adc	r26, r0
	ldd	r0, Z+22
	adc	r15, r0
	ldd	r0, Z+23
	adc	r10, r0
	eor	r13, r17
	eor	r23, r26
	eor	r19, r15
	eor	r9, r10
	add	r12, r19
	adc	r20, r9
	adc	r16, r13
	adc	r7, r23
	eor	r8, r12
	eor	r18, r20
	eor	r24, r16
	eor	r14, r7
	mul	r8, r27
	mov	r8, r0
	mov	r21, r1
	mul	r18, r27
	or	r21, r0
	mov	r18, r1
	mul	r24, r27
	or	r18, r0
	mov	r24, r1
	mul	r14, r27
	or	r24, r0
	or	r8, r1
	add	r17, r18
	adc	r26, r24
	adc	r15, r8
	adc	r10, r21
	eor	r19, r17
	eor	r9, r26
	eor	r13, r15
	eor	r23, r10
	add	r12, r9
	adc	r20, r13
	adc	r16, r23
	adc	r7, r19
	eor	r18, r12
	eor	r24, r20
	eor	r8, r16
	eor	r21, r7
	mov	r0, r21
	lsl	r0
	rol	r18
	rol	r24
	rol	r8
	rol	r21
	std	Y+44, r12
	std	Y+45, r20
	std	Y+46, r16
	std	Y+47, r7
	ldd	r14, Y+8
	ldd	r12, Y+9
	ldd	r20, Y+10
	ldd	r16, Y+11
	std	Y+24, r24
	std	Y+25, r8
	std	Y+26, r21
	std	Y+27, r18
	ldd	r7, Y+32
	ldd	r24, Y+33
	ldd	r8, Y+34
	ldd	r21, Y+35
	std	Y+4, r17
	std	Y+5, r26
	std	Y+6, r15
	std	Y+7, r10
	ldd	r18, Y+52
	ldd	r17, Y+53
	ldd	r26, Y+54
	ldd	r15, Y+55
	add	r14, r6
	adc	r12, r11
	adc	r20, r22
	adc	r16, r25
	ldd	r0, Z+16
	add	r14, r0
	ldd	r0, Z+17
	adc	r12, r0
	ldd	r0, Z+18
	adc	r20, r0
	ldd	r0, Z+19
	adc	r16, r0
	eor	r18, r14
	eor	r17, r12
	eor	r26, r20
	eor	r15, r16
	add	r7, r26
	adc	r24, r15
	adc	r8, r18
	adc	r21, r17
	eor	r6, r7
	eor	r11, r24
	eor	r22, r8
	eor	r25, r21
	mul	r6, r27
	mov	r6, r0
	mov	r10, r1
	mul	r11, r27
	or	r10, r0
	mov	r11, r1
	mul	r22, r27
	or	r11, r0
	mov	r22, r1
	mul	r25, r27
	or	r22, r0
	or	r6, r1
	add	r14, r11
	adc	r12, r22
	adc	r20, r6
	adc	r16, r10
	ldd	r0, Z+0
	add	r14, r0
	ldd	r0, Z+1
	adc	r12, r0
	ldd	r0, Z+2
	adc	r20, r0
	ldd	r0, Z+3
	adc	r16, r0
	eor	r26, r14
	eor	r15, r12
	eor	r18, r20
	eor	r17, r16
	add	r7, r15
	adc	r24, r18
	adc	r8, r17
	adc	r21, r26
	eor	r11, r7
	eor	r22, r24
	eor	r6, r8
	eor	r10, r21
	mov	r0, r10
	lsl	r0
	rol	r11
	rol	r22
	rol	r6
	rol	r10
	std	Y+28, r22
	std	Y+29, r6
	std	Y+30, r10
	std	Y+31, r11
	ldd	r25, Y+12
	ldd	r22, Y+13
	ldd	r6, Y+14
	ldd	r10, Y+15
	std	Y+8, r14
	std	Y+9, r12
	std	Y+10, r20
	std	Y+11, r16
	ldd	r11, Y+16
	ldd	r14, Y+17
	ldd	r12, Y+18
	ldd	r20, Y+19
	std	Y+52, r15
	std	Y+53, r18
	std	Y+54, r17
	std	Y+55, r26
	ldd	r16, Y+36
	ldd	r15, Y+37
	ldd	r18, Y+38
	ldd	r17, Y+39
	std	Y+48, r9
	std	Y+49, r13
	std	Y+50, r23
	std	Y+51, r19
	ldd	r26, Y+56
	ldd	r9, Y+57
	ldd	r13, Y+58
	ldd	r23, Y+59
	add	r25, r11
	adc	r22, r14
	adc	r6, r12
	adc	r10, r20
	eor	r26, r25
	eor	r9, r22
	eor	r13, r6
	eor	r23, r10
	add	r16, r13
	adc	r15, r23
	adc	r18, r26
	adc	r17, r9
	eor	r11, r16
	eor	r14, r15
	eor	r12, r18
	eor	r20, r17
	mul	r11, r27
	mov	r11, r0
	mov	r19, r1
	mul	r14, r27
	or	r19, r0
	mov	r14, r1
	mul	r12, r27
	or	r14, r0
	mov	r12, r1
	mul	r20, r27
	or	r12, r0
	or	r11, r1
	add	r25, r14
	adc	r22, r12
	adc	r6, r11
	adc	r10, r19
	ldd	r0, Z+32
	add	r25, r0
	ldd	r0, Z+33
	adc	r22, r0
	ldd	r0, Z+34
	adc	r6, r0
	ldd	r0, Z+35
	adc	r10, r0
	eor	r13, r25
	eor	r23, r22
	eor	r26, r6
	eor	r9, r10
	add	r16, r23
	adc	r15, r26
	adc	r18, r9
	adc	r17, r13
	eor	r14, r16
	eor	r12, r15
	eor	r11, r18
	eor	r19, r17
	mov	r0, r19
	lsl	r0
	rol	r14
	rol	r12
	rol	r11
	rol	r19
	std	Y+12, r25
	std	Y+13, r22
	std	Y+14, r6
	std	Y+15, r10
	ldd	r20, Y+48
	ldd	r25, Y+49
	ldd	r22, Y+50
	ldd	r6, Y+51
	add	r2, r12
	adc	r3, r11
	adc	r4, r19
	adc	r5, r14
	ldd	r0, Z+36
	add	r2, r0
	ldd	r0, Z+37
	adc	r3, r0
	ldd	r0, Z+38
	adc	r4, r0
	ldd	r0, Z+39
	adc	r5, r0
	eor	r20, r2
	eor	r25, r3
	eor	r22, r4
	eor	r6, r5
	add	r7, r22
	adc	r24, r6
	adc	r8, r20
	adc	r21, r25
	eor	r12, r7
	eor	r11, r24
	eor	r19, r8
	eor	r14, r21
	mul	r12, r27
	mov	r12, r0
	mov	r10, r1
	mul	r11, r27
	or	r10, r0
	mov	r11, r1
	mul	r19, r27
	or	r11, r0
	mov	r19, r1
	mul	r14, r27
	or	r19, r0
	or	r12, r1
	add	r2, r11
	adc	r3, r19
	adc	r4, r12
	adc	r5, r10
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r22, r2
	eor	r6, r3
	eor	r20, r4
	eor	r25, r5
	add	r7, r6
	adc	r24, r20
	adc	r8, r25
	adc	r21, r22
	eor	r11, r7
	eor	r19, r24
	eor	r12, r8
	eor	r10, r21
	mov	r0, r10
	lsl	r0
	rol	r11
	rol	r19
	rol	r12
	rol	r10
	std	Y+16, r19
	std	Y+17, r12
	std	Y+18, r10
	std	Y+19, r11
	ldd	r14, Y+4
	ldd	r19, Y+5
	ldd	r12, Y+6
	ldd	r10, Y+7
	std	Y+32, r7
	std	Y+33, r24
	std	Y+34, r8
	std	Y+35, r21
	ldd	r11, Y+20
	ldd	r7, Y+21
	ldd	r24, Y+22
	ldd	r8, Y+23
	std	Y+48, r6
	std	Y+49, r20
	std	Y+50, r25
	std	Y+51, r22
	ldd	r21, Y+52
	ldd	r6, Y+53
	ldd	r20, Y+54
	ldd	r25, Y+55
	add	r14, r11
	adc	r19, r7
	adc	r12, r24
	adc	r10, r8
	ldd	r0, Z+20
	add	r14, r0
	ldd	r0, Z+21
	adc	r19, r0
	ldd	r0, Z+22
	adc	r12, r0
	ldd	r0, Z+23
	adc	r10, r0
	eor	r21, r14
	eor	r6, r19
	eor	r20, r12
	eor	r25, r10
	add	r16, r20
	adc	r15, r25
	adc	r18, r21
	adc	r17, r6
	eor	r11, r16
	eor	r7, r15
	eor	r24, r18
	eor	r8, r17
	mul	r11, r27
	mov	r11, r0
	mov	r22, r1
	mul	r7, r27
	or	r22, r0
	mov	r7, r1
	mul	r24, r27
	or	r7, r0
	mov	r24, r1
	mul	r8, r27
	or	r24, r0
	or	r11, r1
	add	r14, r7
	adc	r19, r24
	adc	r12, r11
	adc	r10, r22
	ldd	r0, Z+28
	add	r14, r0
	ldd	r0, Z+29
	adc	r19, r0
	ldd	r0, Z+30
	adc	r12, r0
	ldd	r0, Z+31
	adc	r10, r0
	eor	r20, r14
	eor	r25, r19
	eor	r21, r12
	eor	r6, r10
	add	r16, r25
	adc	r15, r21
	adc	r18, r6
	adc	r17, r20
	eor	r7, r16
	eor	r24, r15
	eor	r11, r18
	eor	r22, r17
	mov	r0, r22
	lsl	r0
	rol	r7
	rol	r24
	rol	r11
	rol	r22
	std	Y+36, r16
	std	Y+37, r15
	std	Y+38, r18
	std	Y+39, r17
	ldd	r8, Y+8
	ldd	r16, Y+9
	ldd	r15, Y+10
	ldd	r18, Y+11
	std	Y+52, r25
	std	Y+53, r21
	std	Y+54, r6
	std	Y+55, r20
	ldd	r17, Y+24
	ldd	r25, Y+25
	ldd	r21, Y+26
	ldd	r6, Y+27
	std	Y+4, r14
	std	Y+5, r19
	std	Y+6, r12
	std	Y+7, r10
	ldd	r20, Y+40
	ldd	r14, Y+41
	ldd	r19, Y+42
	ldd	r12, Y+43
	add	r8, r17
	adc	r16, r25
	adc	r15, r21
	adc	r18, r6
	ldd	r0, Z+8
	add	r8, r0
	ldd	r0, Z+9
	adc	r16, r0
	ldd	r0, Z+10
	adc	r15, r0
	ldd	r0, Z+11
	adc	r18, r0
	eor	r23, r8
	eor	r26, r16
	eor	r9, r15
	eor	r13, r18
	add	r20, r9
	adc	r14, r13
	adc	r19, r23
	adc	r12, r26
	eor	r17, r20
	eor	r25, r14
	eor	r21, r19
	eor	r6, r12
	mul	r17, r27
	mov	r17, r0
	mov	r10, r1
	mul	r25, r27
	or	r10, r0
	mov	r25, r1
	mul	r21, r27
	or	r25, r0
	mov	r21, r1
	mul	r6, r27
	or	r21, r0
	or	r17, r1
	add	r8, r25
	adc	r16, r21
	adc	r15, r17
	adc	r18, r10
	ldd	r0, Z+16
	add	r8, r0
	ldd	r0, Z+17
	adc	r16, r0
	ldd	r0, Z+18
	adc	r15, r0
	ldd	r0, Z+19
	adc	r18, r0
	eor	r9, r8
	eor	r13, r16
	eor	r23, r15
	eor	r26, r18
	add	r20, r13
	adc	r14, r23
	adc	r19, r26
	adc	r12, r9
	eor	r25, r20
	eor	r21, r14
	eor	r17, r19
	eor	r10, r12
	mov	r0, r10
	lsl	r0
	rol	r25
	rol	r21
	rol	r17
	rol	r10
	std	Y+56, r13
	std	Y+57, r23
	std	Y+58, r26
	std	Y+59, r9
	ldd	r6, Y+12
	ldd	r13, Y+13
	ldd	r23, Y+14
	ldd	r26, Y+15
	std	Y+8, r8
	std	Y+9, r16
	std	Y+10, r15
	std	Y+11, r18
	ldd	r9, Y+28
	ldd	r8, Y+29
	ldd	r16, Y+30
	ldd	r15, Y+31
	std	Y+24, r21
	std	Y+25, r17
	std	Y+26, r10
	std	Y+27, r25
	ldd	r18, Y+44
	ldd	r21, Y+45
	ldd	r17, Y+46
	ldd	r10, Y+47
	std	Y+40, r20
	std	Y+41, r14
	std	Y+42, r19
	std	Y+43, r12
	ldd	r25, Y+60
	ldd	r20, Y+61
	ldd	r14, Y+62
	ldd	r19, Y+63
	add	r6, r9
	adc	r13, r8
	adc	r23, r16
	adc	r26, r15
	eor	r25, r6
	eor	r20, r13
	eor	r14, r23
	eor	r19, r26
	add	r18, r14
	adc	r21, r19
	adc	r17, r25
	adc	r10, r20
	eor	r9, r18
	eor	r8, r21
	eor	r16, r17
	eor	r15, r10
	mul	r9, r27
	mov	r9, r0
	mov	r12, r1
	mul	r8, r27
	or	r12, r0
	mov	r8, r1
	mul	r16, r27
	or	r8, r0
	mov	r16, r1
	mul	r15, r27
	or	r16, r0
	or	r9, r1
	add	r6, r8
	adc	r13, r16
	adc	r23, r9
	adc	r26, r12
	eor	r14, r6
	eor	r19, r13
	eor	r25, r23
	eor	r20, r26
	add	r18, r19
	adc	r21, r25
	adc	r17, r20
	adc	r10, r14
	eor	r8, r18
	eor	r16, r21
	eor	r9, r17
	eor	r12, r10
	mov	r0, r12
	lsl	r0
	rol	r8
	rol	r16
	rol	r9
	rol	r12
	std	Y+12, r6
	std	Y+13, r13
	std	Y+14, r23
	std	Y+15, r26
	ldd	r15, Y+40
	ldd	r6, Y+41
	ldd	r13, Y+42
	ldd	r23, Y+43
	add	r2, r24
	adc	r3, r11
	adc	r4, r22
	adc	r5, r7
	eor	r19, r2
	eor	r25, r3
	eor	r20, r4
	eor	r14, r5
	add	r15, r20
	adc	r6, r14
	adc	r13, r19
	adc	r23, r25
	eor	r24, r15
	eor	r11, r6
	eor	r22, r13
	eor	r7, r23
	mul	r24, r27
	mov	r24, r0
	mov	r26, r1
	mul	r11, r27
	or	r26, r0
	mov	r11, r1
	mul	r22, r27
	or	r11, r0
	mov	r22, r1
	mul	r7, r27
	or	r22, r0
	or	r24, r1
	add	r2, r11
	adc	r3, r22
	adc	r4, r24
	adc	r5, r26
	ldd	r0, Z+4
	add	r2, r0
	ldd	r0, Z+5
	adc	r3, r0
	ldd	r0, Z+6
	adc	r4, r0
	ldd	r0, Z+7
	adc	r5, r0
	eor	r20, r2
	eor	r14, r3
	eor	r19, r4
	eor	r25, r5
	add	r15, r14
	adc	r6, r19
	adc	r13, r25
	adc	r23, r20
	eor	r11, r15
	eor	r22, r6
	eor	r24, r13
	eor	r26, r23
	mov	r0, r26
	lsl	r0
	rol	r11
	rol	r22
	rol	r24
	rol	r26
	std	Y+60, r14
	std	Y+61, r19
	std	Y+62, r25
	std	Y+63, r20
	ldd	r7, Y+4
	ldd	r14, Y+5
	ldd	r19, Y+6
	ldd	r25, Y+7
	std	Y+40, r15
	std	Y+41, r6
	std	Y+42, r13
	std	Y+43, r23
	ldd	r20, Y+24
	ldd	r15, Y+25
	ldd	r6, Y+26
	ldd	r13, Y+27
	std	Y+20, r22
	std	Y+21, r24
	std	Y+22, r26
	std	Y+23, r11
	ldd	r23, Y+48
	ldd	r22, Y+49
	ldd	r24, Y+50
	ldd	r26, Y+51
	add	r7, r20
	adc	r14, r15
	adc	r19, r6
	adc	r25, r13
	eor	r23, r7
	eor	r22, r14
	eor	r24, r19
	eor	r26, r25
	add	r18, r24
	adc	r21, r26
	adc	r17, r23
	adc	r10, r22
	eor	r20, r18
	eor	r15, r21
	eor	r6, r17
	eor	r13, r10
	mul	r20, r27
	mov	r20, r0
	mov	r11, r1
	mul	r15, r27
	or	r11, r0
	mov	r15, r1
	mul	r6, r27
	or	r15, r0
	mov	r6, r1
	mul	r13, r27
	or	r6, r0
	or	r20, r1
	add	r7, r15
	adc	r14, r6
	adc	r19, r20
	adc	r25, r11
	eor	r24, r7
	eor	r26, r14
	eor	r23, r19
	eor	r22, r25
	add	r18, r26
	adc	r21, r23
	adc	r17, r22
	adc	r10, r24
	eor	r15, r18
	eor	r6, r21
	eor	r20, r17
	eor	r11, r10
	mov	r0, r11
	lsl	r0
	rol	r15
	rol	r6
	rol	r20
	rol	r11
	std	Y+44, r18
	std	Y+45, r21
	std	Y+46, r17
	std	Y+47, r10
	ldd	r13, Y+8
	ldd	r18, Y+9
	ldd	r21, Y+10
	ldd	r17, Y+11
	std	Y+24, r6
	std	Y+25, r20
	std	Y+26, r11
	std	Y+27, r15
	ldd	r10, Y+32
	ldd	r6, Y+33
	ldd	r20, Y+34
	ldd	r11, Y+35
	std	Y+4, r7
	std	Y+5, r14
	std	Y+6, r19
	std	Y+7, r25
	ldd	r15, Y+52
	ldd	r7, Y+53
	ldd	r14, Y+54
	ldd	r19, Y+55
	add	r13, r16
	adc	r18, r9
	adc	r21, r12
	adc	r17, r8
	ldd	r0, Z+24
	add	r13, r0
	ldd	r0, Z+25
	adc	r18, r0
	ldd	r0, Z+26
	adc	r21, r0
	ldd	r0, Z+27
	adc	r17, r0
	eor	r15, r13
	eor	r7, r18
	eor	r14, r21
	eor	r19, r17
	add	r10, r14
	adc	r6, r19
	adc	r20, r15
	adc	r11, r7
	eor	r16, r10
	eor	r9, r6
	eor	r12, r20
	eor	r8, r11
	mul	r16, r27
	mov	r16, r0
	mov	r25, r1
	mul	r9, r27
	or	r25, r0
	mov	r9, r1
	mul	r12, r27
	or	r9, r0
	mov	r12, r1
	mul	r8, r27
	or	r12, r0
	or	r16, r1
	add	r13, r9
	adc	r18, r12
	adc	r21, r16
	adc	r17, r25
	ldd	r0, Z+32
	add	r13, r0
	ldd	r0, Z+33
	adc	r18, r0
	ldd	r0, Z+34
	adc	r21, r0
	ldd	r0, Z+35
	adc	r17, r0
	eor	r14, r13
	eor	r19, r18
	eor	r15, r21
	eor	r7, r17
	add	r10, r19
	adc	r6, r15
	adc	r20, r7
	adc	r11, r14
	eor	r9, r10
	eor	r12, r6
	eor	r16, r20
	eor	r25, r11
	mov	r0, r25
	lsl	r0
	rol	r9
	rol	r12
	rol	r16
	rol	r25
	std	Y+28, r12
	std	Y+29, r16
	std	Y+30, r25
	std	Y+31, r9
	ldd	r8, Y+12
	ldd	r12, Y+13
	ldd	r16, Y+14
	ldd	r25, Y+15
	std	Y+8, r13
	std	Y+9, r18
	std	Y+10, r21
	std	Y+11, r17
	ldd	r9, Y+16
	ldd	r13, Y+17
	ldd	r18, Y+18
	ldd	r21, Y+19
	std	Y+52, r19
	std	Y+53, r15
	std	Y+54, r7
	std	Y+55, r14
	ldd	r17, Y+36
	ldd	r19, Y+37
	ldd	r15, Y+38
	ldd	r7, Y+39
	std	Y+48, r26
	std	Y+49, r23
	std	Y+50, r22
	std	Y+51, r24
	ldd	r14, Y+56
	ldd	r26, Y+57
	ldd	r23, Y+58
	ldd	r22, Y+59
	add	r8, r9
	adc	r12, r13
	adc	r16, r18
	adc	r25, r21
	ldd	r0, Z+12
	add	r8, r0
	ldd	r0, Z+13
	adc	r12, r0
	ldd	r0, Z+14
	adc	r16, r0
	ldd	r0, Z+15
	adc	r25, r0
	eor	r14, r8
	eor	r26, r12
	eor	r23, r16
	eor	r22, r25
	add	r17, r23
	adc	r19, r22
	adc	r15, r14
	adc	r7, r26
	eor	r9, r17
	eor	r13, r19
	eor	r18, r15
	eor	r21, r7
	mul	r9, r27
	mov	r9, r0
	mov	r24, r1
	mul	r13, r27
	or	r24, r0
	mov	r13, r1
	mul	r18, r27
	or	r13, r0
	mov	r18, r1
	mul	r21, r27
	or	r18, r0
	or	r9, r1
	add	r8, r13
	adc	r12, r18
	adc	r16, r9
	adc	r25, r24
	eor	r23, r8
	eor	r22, r12
	eor	r14, r16
	eor	r26, r25
	add	r17, r22
	adc	r19, r14
	adc	r15, r26
	adc	r7, r23
	eor	r13, r17
	eor	r18, r19
	eor	r9, r15
	eor	r24, r7
	mov	r0, r24
	lsl	r0
	rol	r13
	rol	r18
	rol	r9
	rol	r24
	std	Y+12, r8
	std	Y+13, r12
	std	Y+14, r16
	std	Y+15, r25
	ldd	r21, Y+48
	ldd	r8, Y+49
	ldd	r12, Y+50
	ldd	r16, Y+51
	add	r2, r18
	adc	r3, r9
	adc	r4, r24
	adc	r5, r13
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r21, r2
	eor	r8, r3
	eor	r12, r4
	eor	r16, r5
	add	r10, r12
	adc	r6, r16
	adc	r20, r21
	adc	r11, r8
	eor	r18, r10
	eor	r9, r6
	eor	r24, r20
	eor	r13, r11
	mul	r18, r27
	mov	r18, r0
	mov	r25, r1
	mul	r9, r27
	or	r25, r0
	mov	r9, r1
	mul	r24, r27
	or	r9, r0
	mov	r24, r1
	mul	r13, r27
	or	r24, r0
	or	r18, r1
	add	r2, r9
	adc	r3, r24
	adc	r4, r18
	adc	r5, r25
	eor	r12, r2
	eor	r16, r3
	eor	r21, r4
	eor	r8, r5
	add	r10, r16
	adc	r6, r21
	adc	r20, r8
	adc	r11, r12
	eor	r9, r10
	eor	r24, r6
	eor	r18, r20
	eor	r25, r11
	mov	r0, r25
	lsl	r0
	rol	r9
	rol	r24
	rol	r18
	rol	r25
	std	Y+16, r24
	std	Y+17, r18
	std	Y+18, r25
	std	Y+19, r9
	ldd	r13, Y+4
	ldd	r24, Y+5
	ldd	r18, Y+6
	ldd	r25, Y+7
	std	Y+32, r10
	std	Y+33, r6
	std	Y+34, r20
	std	Y+35, r11
	ldd	r9, Y+20
	ldd	r10, Y+21
	ldd	r6, Y+22
	ldd	r20, Y+23
	std	Y+48, r16
	std	Y+49, r21
	std	Y+50, r8
	std	Y+51, r12
	ldd	r11, Y+52
	ldd	r16, Y+53
	ldd	r21, Y+54
	ldd	r8, Y+55
	add	r13, r9
	adc	r24, r10
	adc	r18, r6
	adc	r25, r20
	ldd	r0, Z+24
	add	r13, r0
	ldd	r0, Z+25
	adc	r24, r0
	ldd	r0, Z+26
	adc	r18, r0
	ldd	r0, Z+27
	adc	r25, r0
	eor	r11, r13
	eor	r16, r24
	eor	r21, r18
	eor	r8, r25
	add	r17, r21
	adc	r19, r8
	adc	r15, r11
	adc	r7, r16
	eor	r9, r17
	eor	r10, r19
	eor	r6, r15
	eor	r20, r7
	mul	r9, r27
	mov	r9, r0
	mov	r12, r1
	mul	r10, r27
	or	r12, r0
	mov	r10, r1
	mul	r6, r27
	or	r10, r0
	mov	r6, r1
	mul	r20, r27
	or	r6, r0
	or	r9, r1
	add	r13, r10
	adc	r24, r6
	adc	r18, r9
	adc	r25, r12
	eor	r21, r13
	eor	r8, r24
	eor	r11, r18
	eor	r16, r25
	add	r17, r8
	adc	r19, r11
	adc	r15, r16
	adc	r7, r21
	eor	r10, r17
	eor	r6, r19
	eor	r9, r15
	eor	r12, r7
	mov	r0, r12
	lsl	r0
	rol	r10
	rol	r6
	rol	r9
	rol	r12
	std	Y+36, r17
	std	Y+37, r19
	std	Y+38, r15
	std	Y+39, r7
	ldd	r20, Y+8
	ldd	r17, Y+9
	ldd	r19, Y+10
	ldd	r15, Y+11
	std	Y+52, r8
	std	Y+53, r11
	std	Y+54, r16
	std	Y+55, r21
	ldd	r7, Y+24
	ldd	r8, Y+25
	ldd	r11, Y+26
	ldd	r16, Y+27
	std	Y+4, r13
	std	Y+5, r24
	std	Y+6, r18
	std	Y+7, r25
	ldd	r21, Y+40
	ldd	r13, Y+41
	ldd	r24, Y+42
	ldd	r18, Y+43
	add	r20, r7
	adc	r17, r8
	adc	r19, r11
	adc	r15, r16
	ldd	r0, Z+0
	add	r20, r0
	ldd	r0, Z+1
	adc	r17, r0
	ldd	r0, Z+2
	adc	r19, r0
	ldd	r0, Z+3
	adc	r15, r0
	eor	r22, r20
	eor	r14, r17
	eor	r26, r19
	eor	r23, r15
	add	r21, r26
	adc	r13, r23
	adc	r24, r22
	adc	r18, r14
	eor	r7, r21
	eor	r8, r13
	eor	r11, r24
	eor	r16, r18
	mul	r7, r27
	mov	r7, r0
	mov	r25, r1
	mul	r8, r27
	or	r25, r0
	mov	r8, r1
	mul	r11, r27
	or	r8, r0
	mov	r11, r1
	mul	r16, r27
	or	r11, r0
	or	r7, r1
	add	r20, r8
	adc	r17, r11
	adc	r19, r7
	adc	r15, r25
	eor	r26, r20
	eor	r23, r17
	eor	r22, r19
	eor	r14, r15
	add	r21, r23
	adc	r13, r22
	adc	r24, r14
	adc	r18, r26
	eor	r8, r21
	eor	r11, r13
	eor	r7, r24
	eor	r25, r18
	mov	r0, r25
	lsl	r0
	rol	r8
	rol	r11
	rol	r7
	rol	r25
	std	Y+56, r23
	std	Y+57, r22
	std	Y+58, r14
	std	Y+59, r26
	ldd	r16, Y+12
	ldd	r23, Y+13
	ldd	r22, Y+14
	ldd	r14, Y+15
	std	Y+8, r20
	std	Y+9, r17
	std	Y+10, r19
	std	Y+11, r15
	ldd	r26, Y+28
	ldd	r20, Y+29
	ldd	r17, Y+30
	ldd	r19, Y+31
	std	Y+24, r11
	std	Y+25, r7
	std	Y+26, r25
	std	Y+27, r8
	ldd	r15, Y+44
	ldd	r11, Y+45
	ldd	r7, Y+46
	ldd	r25, Y+47
	std	Y+40, r21
	std	Y+41, r13
	std	Y+42, r24
	std	Y+43, r18
	ldd	r8, Y+60
	ldd	r21, Y+61
	ldd	r13, Y+62
	ldd	r24, Y+63
	add	r16, r26
	adc	r23, r20
	adc	r22, r17
	adc	r14, r19
	ldd	r0, Z+32
	add	r16, r0
	ldd	r0, Z+33
	adc	r23, r0
	ldd	r0, Z+34
	adc	r22, r0
	ldd	r0, Z+35
	adc	r14, r0
	eor	r8, r16
	eor	r21, r23
	eor	r13, r22
	eor	r24, r14
	add	r15, r13
	adc	r11, r24
	adc	r7, r8
	adc	r25, r21
	eor	r26, r15
	eor	r20, r11
	eor	r17, r7
	eor	r19, r25
	mul	r26, r27
	mov	r26, r0
	mov	r18, r1
	mul	r20, r27
	or	r18, r0
	mov	r20, r1
	mul	r17, r27
	or	r20, r0
	mov	r17, r1
	mul	r19, r27
	or	r17, r0
	or	r26, r1
	add	r16, r20
	adc	r23, r17
	adc	r22, r26
	adc	r14, r18
	ldd	r0, Z+12
	add	r16, r0
	ldd	r0, Z+13
	adc	r23, r0
	ldd	r0, Z+14
	adc	r22, r0
	ldd	r0, Z+15
	adc	r14, r0
	eor	r13, r16
	eor	r24, r23
	eor	r8, r22
	eor	r21, r14
	add	r15, r24
	adc	r11, r8
	adc	r7, r21
	adc	r25, r13
	eor	r20, r15
	eor	r17, r11
	eor	r26, r7
	eor	r18, r25
	mov	r0, r18
	lsl	r0
	rol	r20
	rol	r17
	rol	r26
	rol	r18
	std	Y+12, r16
	std	Y+13, r23
	std	Y+14, r22
	std	Y+15, r14
	ldd	r19, Y+40
	ldd	r16, Y+41
	ldd	r23, Y+42
	ldd	r22, Y+43
	add	r2, r6
	adc	r3, r9
	adc	r4, r12
	adc	r5, r10
	ldd	r0, Z+16
	add	r2, r0
	ldd	r0, Z+17
	adc	r3, r0
	ldd	r0, Z+18
	adc	r4, r0
	ldd	r0, Z+19
	adc	r5, r0
	eor	r24, r2
	eor	r8, r3
	eor	r21, r4
	eor	r13, r5
	add	r19, r21
	adc	r16, r13
	adc	r23, r24
	adc	r22, r8
	eor	r6, r19
	eor	r9, r16
	eor	r12, r23
	eor	r10, r22
	mul	r6, r27
	mov	r6, r0
	mov	r14, r1
	mul	r9, r27
	or	r14, r0
	mov	r9, r1
	mul	r12, r27
	or	r9, r0
	mov	r12, r1
	mul	r10, r27
	or	r12, r0
	or	r6, r1
	add	r2, r9
	adc	r3, r12
	adc	r4, r6
	adc	r5, r14
	eor	r21, r2
	eor	r13, r3
	eor	r24, r4
	eor	r8, r5
	add	r19, r13
	adc	r16, r24
	adc	r23, r8
	adc	r22, r21
	eor	r9, r19
	eor	r12, r16
	eor	r6, r23
	eor	r14, r22
	mov	r0, r14
	lsl	r0
	rol	r9
	rol	r12
	rol	r6
	rol	r14
	std	Y+60, r13
	std	Y+61, r24
	std	Y+62, r8
	std	Y+63, r21
	ldd	r10, Y+4
	ldd	r13, Y+5
	ldd	r24, Y+6
	ldd	r8, Y+7
	std	Y+40, r19
	std	Y+41, r16
	std	Y+42, r23
	std	Y+43, r22
	ldd	r21, Y+24
	ldd	r19, Y+25
	ldd	r16, Y+26
	ldd	r23, Y+27
	std	Y+20, r12
	std	Y+21, r6
	std	Y+22, r14
	std	Y+23, r9
	ldd	r22, Y+48
	ldd	r12, Y+49
	ldd	r6, Y+50
	ldd	r14, Y+51
	add	r10, r21
	adc	r13, r19
	adc	r24, r16
	adc	r8, r23
	ldd	r0, Z+28
	add	r10, r0
	ldd	r0, Z+29
	adc	r13, r0
	ldd	r0, Z+30
	adc	r24, r0
	ldd	r0, Z+31
	adc	r8, r0
	eor	r22, r10
	eor	r12, r13
	eor	r6, r24
	eor	r14, r8
	add	r15, r6
	adc	r11, r14
	adc	r7, r22
	adc	r25, r12
	eor	r21, r15
	eor	r19, r11
	eor	r16, r7
	eor	r23, r25
	mul	r21, r27
	mov	r21, r0
	mov	r9, r1
	mul	r19, r27
	or	r9, r0
	mov	r19, r1
	mul	r16, r27
	or	r19, r0
	mov	r16, r1
	mul	r23, r27
	or	r16, r0
	or	r21, r1
	add	r10, r19
	adc	r13, r16
	adc	r24, r21
	adc	r8, r9
	ldd	r0, Z+20
	add	r10, r0
	ldd	r0, Z+21
	adc	r13, r0
	ldd	r0, Z+22
	adc	r24, r0
	ldd	r0, Z+23
	adc	r8, r0
	eor	r6, r10
	eor	r14, r13
	eor	r22, r24
	eor	r12, r8
	add	r15, r14
	adc	r11, r22
	adc	r7, r12
	adc	r25, r6
	eor	r19, r15
	eor	r16, r11
	eor	r21, r7
	eor	r9, r25
	mov	r0, r9
	lsl	r0
	rol	r19
	rol	r16
	rol	r21
	rol	r9
	std	Y+44, r15
	std	Y+45, r11
	std	Y+46, r7
	std	Y+47, r25
	ldd	r23, Y+8
	ldd	r15, Y+9
	ldd	r11, Y+10
	ldd	r7, Y+11
	std	Y+24, r16
	std	Y+25, r21
	std	Y+26, r9
	std	Y+27, r19
	ldd	r25, Y+32
	ldd	r16, Y+33
	ldd	r21, Y+34
	ldd	r9, Y+35
	std	Y+4, r10
	std	Y+5, r13
	std	Y+6, r24
	std	Y+7, r8
	ldd	r19, Y+52
	ldd	r10, Y+53
	ldd	r13, Y+54
	ldd	r24, Y+55
	add	r23, r17
	adc	r15, r26
	adc	r11, r18
	adc	r7, r20
	eor	r19, r23
	eor	r10, r15
	eor	r13, r11
	eor	r24, r7
	add	r25, r13
	adc	r16, r24
	adc	r21, r19
	adc	r9, r10
	eor	r17, r25
	eor	r26, r16
	eor	r18, r21
	eor	r20, r9
	mul	r17, r27
	mov	r17, r0
	mov	r8, r1
	mul	r26, r27
	or	r8, r0
	mov	r26, r1
	mul	r18, r27
	or	r26, r0
	mov	r18, r1
	mul	r20, r27
	or	r18, r0
	or	r17, r1
	add	r23, r26
	adc	r15, r18
	adc	r11, r17
	adc	r7, r8
	eor	r13, r23
	eor	r24, r15
	eor	r19, r11
	eor	r10, r7
	add	r25, r24
	adc	r16, r19
	adc	r21, r10
	adc	r9, r13
	eor	r26, r25
	eor	r18, r16
	eor	r17, r21
	eor	r8, r9
	mov	r0, r8
	lsl	r0
	rol	r26
	rol	r18
	rol	r17
	rol	r8
	std	Y+28, r18
	std	Y+29, r17
	std	Y+30, r8
	std	Y+31, r26
	ldd	r20, Y+12
	ldd	r18, Y+13
	ldd	r17, Y+14
	ldd	r8, Y+15
	std	Y+8, r23
	std	Y+9, r15
	std	Y+10, r11
	std	Y+11, r7
	ldd	r26, Y+16
	ldd	r23, Y+17
	ldd	r15, Y+18
	ldd	r11, Y+19
	std	Y+52, r24
	std	Y+53, r19
	std	Y+54, r10
	std	Y+55, r13
	ldd	r7, Y+36
	ldd	r24, Y+37
	ldd	r19, Y+38
	ldd	r10, Y+39
	std	Y+48, r14
	std	Y+49, r22
	std	Y+50, r12
	std	Y+51, r6
	ldd	r13, Y+56
	ldd	r14, Y+57
	ldd	r22, Y+58
	ldd	r12, Y+59
	add	r20, r26
	adc	r18, r23
	adc	r17, r15
	adc	r8, r11
	ldd	r0, Z+4
	add	r20, r0
	ldd	r0, Z+5
	adc	r18, r0
	ldd	r0, Z+6
	adc	r17, r0
	ldd	r0, Z+7
	adc	r8, r0
	eor	r13, r20
	eor	r14, r18
	eor	r22, r17
	eor	r12, r8
	add	r7, r22
	adc	r24, r12
	adc	r19, r13
	adc	r10, r14
	eor	r26, r7
	eor	r23, r24
	eor	r15, r19
	eor	r11, r10
	mul	r26, r27
	mov	r26, r0
	mov	r6, r1
	mul	r23, r27
	or	r6, r0
	mov	r23, r1
	mul	r15, r27
	or	r23, r0
	mov	r15, r1
	mul	r11, r27
	or	r15, r0
	or	r26, r1
	add	r20, r23
	adc	r18, r15
	adc	r17, r26
	adc	r8, r6
	ldd	r0, Z+36
	add	r20, r0
	ldd	r0, Z+37
	adc	r18, r0
	ldd	r0, Z+38
	adc	r17, r0
	ldd	r0, Z+39
	adc	r8, r0
	eor	r22, r20
	eor	r12, r18
	eor	r13, r17
	eor	r14, r8
	add	r7, r12
	adc	r24, r13
	adc	r19, r14
	adc	r10, r22
	eor	r23, r7
	eor	r15, r24
	eor	r26, r19
	eor	r6, r10
	mov	r0, r6
	lsl	r0
	rol	r23
	rol	r15
	rol	r26
	rol	r6
	std	Y+12, r20
	std	Y+13, r18
	std	Y+14, r17
	std	Y+15, r8
	ldd	r11, Y+48
	ldd	r20, Y+49
	ldd	r18, Y+50
	ldd	r17, Y+51
	add	r2, r15
	adc	r3, r26
	adc	r4, r6
	adc	r5, r23
	eor	r11, r2
	eor	r20, r3
	eor	r18, r4
	eor	r17, r5
	add	r25, r18
	adc	r16, r17
	adc	r21, r11
	adc	r9, r20
	eor	r15, r25
	eor	r26, r16
	eor	r6, r21
	eor	r23, r9
	mul	r15, r27
	mov	r15, r0
	mov	r8, r1
	mul	r26, r27
	or	r8, r0
	mov	r26, r1
	mul	r6, r27
	or	r26, r0
	mov	r6, r1
	mul	r23, r27
	or	r6, r0
	or	r15, r1
	add	r2, r26
	adc	r3, r6
	adc	r4, r15
	adc	r5, r8
	ldd	r0, Z+20
	add	r2, r0
	ldd	r0, Z+21
	adc	r3, r0
	ldd	r0, Z+22
	adc	r4, r0
	ldd	r0, Z+23
	adc	r5, r0
	eor	r18, r2
	eor	r17, r3
	eor	r11, r4
	eor	r20, r5
	add	r25, r17
	adc	r16, r11
	adc	r21, r20
	adc	r9, r18
	eor	r26, r25
	eor	r6, r16
	eor	r15, r21
	eor	r8, r9
	mov	r0, r8
	lsl	r0
	rol	r26
	rol	r6
	rol	r15
	rol	r8
	std	Y+16, r6
	std	Y+17, r15
	std	Y+18, r8
	std	Y+19, r26
	ldd	r23, Y+4
	ldd	r6, Y+5
	ldd	r15, Y+6
	ldd	r8, Y+7
	std	Y+32, r25
	std	Y+33, r16
	std	Y+34, r21
	std	Y+35, r9
	ldd	r26, Y+20
	ldd	r25, Y+21
	ldd	r16, Y+22
	ldd	r21, Y+23
	std	Y+48, r17
	std	Y+49, r11
	std	Y+50, r20
	std	Y+51, r18
	ldd	r9, Y+52
	ldd	r17, Y+53
	ldd	r11, Y+54
	ldd	r20, Y+55
	add	r23, r26
	adc	r6, r25
	adc	r15, r16
	adc	r8, r21
	ldd	r0, Z+4
	add	r23, r0
	ldd	r0, Z+5
	adc	r6, r0
	ldd	r0, Z+6
	adc	r15, r0
	ldd	r0, Z+7
	adc	r8, r0
	eor	r9, r23
	eor	r17, r6
	eor	r11, r15
	eor	r20, r8
	add	r7, r11
	adc	r24, r20
	adc	r19, r9
	adc	r10, r17
	eor	r26, r7
	eor	r25, r24
	eor	r16, r19
	eor	r21, r10
	mul	r26, r27
	mov	r26, r0
	mov	r18, r1
	mul	r25, r27
	or	r18, r0
	mov	r25, r1
	mul	r16, r27
	or	r25, r0
	mov	r16, r1
	mul	r21, r27
	or	r16, r0
	or	r26, r1
	add	r23, r25
	adc	r6, r16
	adc	r15, r26
	adc	r8, r18
	eor	r11, r23
	eor	r20, r6
	eor	r9, r15
	eor	r17, r8
	add	r7, r20
	adc	r24, r9
	adc	r19, r17
	adc	r10, r11
	eor	r25, r7
	eor	r16, r24
	eor	r26, r19
	eor	r18, r10
	mov	r0, r18
	lsl	r0
	rol	r25
	rol	r16
	rol	r26
	rol	r18
	std	Y+36, r7
	std	Y+37, r24
	std	Y+38, r19
	std	Y+39, r10
	ldd	r21, Y+8
	ldd	r7, Y+9
	ldd	r24, Y+10
	ldd	r19, Y+11
	std	Y+52, r20
	std	Y+53, r9
	std	Y+54, r17
	std	Y+55, r11
	ldd	r10, Y+24
	ldd	r20, Y+25
	ldd	r9, Y+26
	ldd	r17, Y+27
	std	Y+4, r23
	std	Y+5, r6
	std	Y+6, r15
	std	Y+7, r8
	ldd	r11, Y+40
	ldd	r23, Y+41
	ldd	r6, Y+42
	ldd	r15, Y+43
	add	r21, r10
	adc	r7, r20
	adc	r24, r9
	adc	r19, r17
	eor	r12, r21
	eor	r13, r7
	eor	r14, r24
	eor	r22, r19
	add	r11, r14
	adc	r23, r22
	adc	r6, r12
	adc	r15, r13
	eor	r10, r11
	eor	r20, r23
	eor	r9, r6
	eor	r17, r15
	mul	r10, r27
	mov	r10, r0
	mov	r8, r1
	mul	r20, r27
	or	r8, r0
	mov	r20, r1
	mul	r9, r27
	or	r20, r0
	mov	r9, r1
	mul	r17, r27
	or	r9, r0
	or	r10, r1
	add	r21, r20
	adc	r7, r9
	adc	r24, r10
	adc	r19, r8
	eor	r14, r21
	eor	r22, r7
	eor	r12, r24
	eor	r13, r19
	add	r11, r22
	adc	r23, r12
	adc	r6, r13
	adc	r15, r14
	eor	r20, r11
	eor	r9, r23
	eor	r10, r6
	eor	r8, r15
	mov	r0, r8
	lsl	r0
	rol	r20
	rol	r9
	rol	r10
	rol	r8
	std	Y+56, r22
	std	Y+57, r12
	std	Y+58, r13
	std	Y+59, r14
	ldd	r17, Y+12
	ldd	r22, Y+13
	ldd	r12, Y+14
	ldd	r13, Y+15
	std	Y+8, r21
	std	Y+9, r7
	std	Y+10, r24
	std	Y+11, r19
	ldd	r14, Y+28
	ldd	r21, Y+29
	ldd	r7, Y+30
	ldd	r24, Y+31
	std	Y+24, r9
	std	Y+25, r10
	std	Y+26, r8
	std	Y+27, r20
	ldd	r19, Y+44
	ldd	r9, Y+45
	ldd	r10, Y+46
	ldd	r8, Y+47
	std	Y+40, r11
	std	Y+41, r23
	std	Y+42, r6
	std	Y+43, r15
	ldd	r20, Y+60
	ldd	r11, Y+61
	ldd	r23, Y+62
	ldd	r6, Y+63
	add	r17, r14
	adc	r22, r21
	adc	r12, r7
	adc	r13, r24
	ldd	r0, Z+16
	add	r17, r0
	ldd	r0, Z+17
	adc	r22, r0
	ldd	r0, Z+18
	adc	r12, r0
	ldd	r0, Z+19
	adc	r13, r0
	eor	r20, r17
	eor	r11, r22
	eor	r23, r12
	eor	r6, r13
	add	r19, r23
	adc	r9, r6
	adc	r10, r20
	adc	r8, r11
	eor	r14, r19
	eor	r21, r9
	eor	r7, r10
	eor	r24, r8
	mul	r14, r27
	mov	r14, r0
	mov	r15, r1
	mul	r21, r27
	or	r15, r0
	mov	r21, r1
	mul	r7, r27
	or	r21, r0
	mov	r7, r1
	mul	r24, r27
	or	r7, r0
	or	r14, r1
	add	r17, r21
	adc	r22, r7
	adc	r12, r14
	adc	r13, r15
	eor	r23, r17
	eor	r6, r22
	eor	r20, r12
	eor	r11, r13
	add	r19, r6
	adc	r9, r20
	adc	r10, r11
	adc	r8, r23
	eor	r21, r19
	eor	r7, r9
	eor	r14, r10
	eor	r15, r8
	mov	r0, r15
	lsl	r0
	rol	r21
	rol	r7
	rol	r14
	rol	r15
	std	Y+12, r17
	std	Y+13, r22
	std	Y+14, r12
	std	Y+15, r13
	ldd	r24, Y+40
	ldd	r17, Y+41
	ldd	r22, Y+42
	ldd	r12, Y+43
	add	r2, r16
	adc	r3, r26
	adc	r4, r18
	adc	r5, r25
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r6, r2
	eor	r20, r3
	eor	r11, r4
	eor	r23, r5
	add	r24, r11
	adc	r17, r23
	adc	r22, r6
	adc	r12, r20
	eor	r16, r24
	eor	r26, r17
	eor	r18, r22
	eor	r25, r12
	mul	r16, r27
	mov	r16, r0
	mov	r13, r1
	mul	r26, r27
	or	r13, r0
	mov	r26, r1
	mul	r18, r27
	or	r26, r0
	mov	r18, r1
	mul	r25, r27
	or	r18, r0
	or	r16, r1
	add	r2, r26
	adc	r3, r18
	adc	r4, r16
	adc	r5, r13
	ldd	r0, Z+28
	add	r2, r0
	ldd	r0, Z+29
	adc	r3, r0
	ldd	r0, Z+30
	adc	r4, r0
	ldd	r0, Z+31
	adc	r5, r0
	eor	r11, r2
	eor	r23, r3
	eor	r6, r4
	eor	r20, r5
	add	r24, r23
	adc	r17, r6
	adc	r22, r20
	adc	r12, r11
	eor	r26, r24
	eor	r18, r17
	eor	r16, r22
	eor	r13, r12
	mov	r0, r13
	lsl	r0
	rol	r26
	rol	r18
	rol	r16
	rol	r13
	std	Y+60, r23
	std	Y+61, r6
	std	Y+62, r20
	std	Y+63, r11
	ldd	r25, Y+4
	ldd	r23, Y+5
	ldd	r6, Y+6
	ldd	r20, Y+7
	std	Y+40, r24
	std	Y+41, r17
	std	Y+42, r22
	std	Y+43, r12
	ldd	r11, Y+24
	ldd	r24, Y+25
	ldd	r17, Y+26
	ldd	r22, Y+27
	std	Y+20, r18
	std	Y+21, r16
	std	Y+22, r13
	std	Y+23, r26
	ldd	r12, Y+48
	ldd	r18, Y+49
	ldd	r16, Y+50
	ldd	r13, Y+51
	add	r25, r11
	adc	r23, r24
	adc	r6, r17
	adc	r20, r22
	ldd	r0, Z+24
	add	r25, r0
	ldd	r0, Z+25
	adc	r23, r0
	ldd	r0, Z+26
	adc	r6, r0
	ldd	r0, Z+27
	adc	r20, r0
	eor	r12, r25
	eor	r18, r23
	eor	r16, r6
	eor	r13, r20
	add	r19, r16
	adc	r9, r13
	adc	r10, r12
	adc	r8, r18
	eor	r11, r19
	eor	r24, r9
	eor	r17, r10
	eor	r22, r8
	mul	r11, r27
	mov	r11, r0
	mov	r26, r1
	mul	r24, r27
	or	r26, r0
	mov	r24, r1
	mul	r17, r27
	or	r24, r0
	mov	r17, r1
	mul	r22, r27
	or	r17, r0
	or	r11, r1
	add	r25, r24
	adc	r23, r17
	adc	r6, r11
	adc	r20, r26
	ldd	r0, Z+12
	add	r25, r0
	ldd	r0, Z+13
	adc	r23, r0
	ldd	r0, Z+14
	adc	r6, r0
	ldd	r0, Z+15
	adc	r20, r0
	eor	r16, r25
	eor	r13, r23
	eor	r12, r6
	eor	r18, r20
	add	r19, r13
	adc	r9, r12
	adc	r10, r18
	adc	r8, r16
	eor	r24, r19
	eor	r17, r9
	eor	r11, r10
	eor	r26, r8
	mov	r0, r26
	lsl	r0
	rol	r24
	rol	r17
	rol	r11
	rol	r26
	std	Y+44, r19
	std	Y+45, r9
	std	Y+46, r10
	std	Y+47, r8
	ldd	r22, Y+8
	ldd	r19, Y+9
	ldd	r9, Y+10
	ldd	r10, Y+11
	std	Y+24, r17
	std	Y+25, r11
	std	Y+26, r26
	std	Y+27, r24
	ldd	r8, Y+32
	ldd	r17, Y+33
	ldd	r11, Y+34
	ldd	r26, Y+35
	std	Y+4, r25
	std	Y+5, r23
	std	Y+6, r6
	std	Y+7, r20
	ldd	r24, Y+52
	ldd	r25, Y+53
	ldd	r23, Y+54
	ldd	r6, Y+55
	add	r22, r7
	adc	r19, r14
	adc	r9, r15
	adc	r10, r21
	ldd	r0, Z+36
	add	r22, r0
	ldd	r0, Z+37
	adc	r19, r0
	ldd	r0, Z+38
	adc	r9, r0
	ldd	r0, Z+39
	adc	r10, r0
	eor	r24, r22
	eor	r25, r19
	eor	r23, r9
	eor	r6, r10
	add	r8, r23
	adc	r17, r6
	adc	r11, r24
	adc	r26, r25
	eor	r7, r8
	eor	r14, r17
	eor	r15, r11
	eor	r21, r26
	mul	r7, r27
	mov	r7, r0
	mov	r20, r1
	mul	r14, r27
	or	r20, r0
	mov	r14, r1
	mul	r15, r27
	or	r14, r0
	mov	r15, r1
	mul	r21, r27
	or	r15, r0
	or	r7, r1
	add	r22, r14
	adc	r19, r15
	adc	r9, r7
	adc	r10, r20
	ldd	r0, Z+8
	add	r22, r0
	ldd	r0, Z+9
	adc	r19, r0
	ldd	r0, Z+10
	adc	r9, r0
	ldd	r0, Z+11
	adc	r10, r0
	eor	r23, r22
	eor	r6, r19
	eor	r24, r9
	eor	r25, r10
	add	r8, r6
	adc	r17, r24
	adc	r11, r25
	adc	r26, r23
	eor	r14, r8
	eor	r15, r17
	eor	r7, r11
	eor	r20, r26
	mov	r0, r20
	lsl	r0
	rol	r14
	rol	r15
	rol	r7
	rol	r20
	std	Y+28, r15
	std	Y+29, r7
	std	Y+30, r20
	std	Y+31, r14
	ldd	r21, Y+12
	ldd	r15, Y+13
	ldd	r7, Y+14
	ldd	r20, Y+15
	std	Y+8, r22
	std	Y+9, r19
	std	Y+10, r9
	std	Y+11, r10
	ldd	r14, Y+16
	ldd	r22, Y+17
	ldd	r19, Y+18
	ldd	r9, Y+19
	std	Y+52, r6
	std	Y+53, r24
	std	Y+54, r25
	std	Y+55, r23
	ldd	r10, Y+36
	ldd	r6, Y+37
	ldd	r24, Y+38
	ldd	r25, Y+39
	std	Y+48, r13
	std	Y+49, r12
	std	Y+50, r18
	std	Y+51, r16
	ldd	r23, Y+56
	ldd	r13, Y+57
	ldd	r12, Y+58
	ldd	r18, Y+59
	add	r21, r14
	adc	r15, r22
	adc	r7, r19
	adc	r20, r9
	ldd	r0, Z+32
	add	r21, r0
	ldd	r0, Z+33
	adc	r15, r0
	ldd	r0, Z+34
	adc	r7, r0
	ldd	r0, Z+35
	adc	r20, r0
	eor	r23, r21
	eor	r13, r15
	eor	r12, r7
	eor	r18, r20
	add	r10, r12
	adc	r6, r18
	adc	r24, r23
	adc	r25, r13
	eor	r14, r10
	eor	r22, r6
	eor	r19, r24
	eor	r9, r25
	mul	r14, r27
	mov	r14, r0
	mov	r16, r1
	mul	r22, r27
	or	r16, r0
	mov	r22, r1
	mul	r19, r27
	or	r22, r0
	mov	r19, r1
	mul	r9, r27
	or	r19, r0
	or	r14, r1
	add	r21, r22
	adc	r15, r19
	adc	r7, r14
	adc	r20, r16
	eor	r12, r21
	eor	r18, r15
	eor	r23, r7
	eor	r13, r20
	add	r10, r18
	adc	r6, r23
	adc	r24, r13
	adc	r25, r12
	eor	r22, r10
	eor	r19, r6
	eor	r14, r24
	eor	r16, r25
	mov	r0, r16
	lsl	r0
	rol	r22
	rol	r19
	rol	r14
	rol	r16
	std	Y+12, r21
	std	Y+13, r15
	std	Y+14, r7
	std	Y+15, r20
	ldd	r9, Y+48
	ldd	r21, Y+49
	ldd	r15, Y+50
	ldd	r7, Y+51
	add	r2, r19
	adc	r3, r14
	adc	r4, r16
	adc	r5, r22
	eor	r9, r2
	eor	r21, r3
	eor	r15, r4
	eor	r7, r5
	add	r8, r15
	adc	r17, r7
	adc	r11, r9
	adc	r26, r21
	eor	r19, r8
	eor	r14, r17
	eor	r16, r11
	eor	r22, r26
	mul	r19, r27
	mov	r19, r0
	mov	r20, r1
	mul	r14, r27
	or	r20, r0
	mov	r14, r1
	mul	r16, r27
	or	r14, r0
	mov	r16, r1
	mul	r22, r27
	or	r16, r0
	or	r19, r1
	add	r2, r14
	adc	r3, r16
	adc	r4, r19
	adc	r5, r20
	eor	r15, r2
	eor	r7, r3
	eor	r9, r4
	eor	r21, r5
	add	r8, r7
	adc	r17, r9
	adc	r11, r21
	adc	r26, r15
	eor	r14, r8
	eor	r16, r17
	eor	r19, r11
	eor	r20, r26
	mov	r0, r20
	lsl	r0
	rol	r14
	rol	r16
	rol	r19
	rol	r20
	std	Y+16, r16
	std	Y+17, r19
	std	Y+18, r20
	std	Y+19, r14
	ldd	r22, Y+4
	ldd	r16, Y+5
	ldd	r19, Y+6
	ldd	r20, Y+7
	std	Y+32, r8
	std	Y+33, r17
	std	Y+34, r11
	std	Y+35, r26
	ldd	r14, Y+20
	ldd	r8, Y+21
	ldd	r17, Y+22
	ldd	r11, Y+23
	std	Y+48, r7
	std	Y+49, r9
	std	Y+50, r21
	std	Y+51, r15
	ldd	r26, Y+52
	ldd	r7, Y+53
	ldd	r9, Y+54
	ldd	r21, Y+55
	add	r22, r14
	adc	r16, r8
	adc	r19, r17
	adc	r20, r11
	ldd	r0, Z+28
	add	r22, r0
	ldd	r0, Z+29
	adc	r16, r0
	ldd	r0, Z+30
	adc	r19, r0
	ldd	r0, Z+31
	adc	r20, r0
	eor	r26, r22
	eor	r7, r16
	eor	r9, r19
	eor	r21, r20
	add	r10, r9
	adc	r6, r21
	adc	r24, r26
	adc	r25, r7
	eor	r14, r10
	eor	r8, r6
	eor	r17, r24
	eor	r11, r25
	mul	r14, r27
	mov	r14, r0
	mov	r15, r1
	mul	r8, r27
	or	r15, r0
	mov	r8, r1
	mul	r17, r27
	or	r8, r0
	mov	r17, r1
	mul	r11, r27
	or	r17, r0
	or	r14, r1
	add	r22, r8
	adc	r16, r17
	adc	r19, r14
	adc	r20, r15
	eor	r9, r22
	eor	r21, r16
	eor	r26, r19
	eor	r7, r20
	add	r10, r21
	adc	r6, r26
	adc	r24, r7
	adc	r25, r9
	eor	r8, r10
	eor	r17, r6
	eor	r14, r24
	eor	r15, r25
	mov	r0, r15
	lsl	r0
	rol	r8
	rol	r17
	rol	r14
	rol	r15
	std	Y+36, r10
	std	Y+37, r6
	std	Y+38, r24
	std	Y+39, r25
	ldd	r11, Y+8
	ldd	r10, Y+9
	ldd	r6, Y+10
	ldd	r24, Y+11
	std	Y+52, r21
	std	Y+53, r26
	std	Y+54, r7
	std	Y+55, r9
	ldd	r25, Y+24
	ldd	r21, Y+25
	ldd	r26, Y+26
	ldd	r7, Y+27
	std	Y+4, r22
	std	Y+5, r16
	std	Y+6, r19
	std	Y+7, r20
	ldd	r9, Y+40
	ldd	r22, Y+41
	ldd	r16, Y+42
	ldd	r19, Y+43
	add	r11, r25
	adc	r10, r21
	adc	r6, r26
	adc	r24, r7
	eor	r18, r11
	eor	r23, r10
	eor	r13, r6
	eor	r12, r24
	add	r9, r13
	adc	r22, r12
	adc	r16, r18
	adc	r19, r23
	eor	r25, r9
	eor	r21, r22
	eor	r26, r16
	eor	r7, r19
	mul	r25, r27
	mov	r25, r0
	mov	r20, r1
	mul	r21, r27
	or	r20, r0
	mov	r21, r1
	mul	r26, r27
	or	r21, r0
	mov	r26, r1
	mul	r7, r27
	or	r26, r0
	or	r25, r1
	add	r11, r21
	adc	r10, r26
	adc	r6, r25
	adc	r24, r20
	ldd	r0, Z+4
	add	r11, r0
	ldd	r0, Z+5
	adc	r10, r0
	ldd	r0, Z+6
	adc	r6, r0
	ldd	r0, Z+7
	adc	r24, r0
	eor	r13, r11
	eor	r12, r10
	eor	r18, r6
	eor	r23, r24
	add	r9, r12
	adc	r22, r18
	adc	r16, r23
	adc	r19, r13
	eor	r21, r9
	eor	r26, r22
	eor	r25, r16
	eor	r20, r19
	mov	r0, r20
	lsl	r0
	rol	r21
	rol	r26
	rol	r25
	rol	r20
	std	Y+56, r12
	std	Y+57, r18
	std	Y+58, r23
	std	Y+59, r13
	ldd	r7, Y+12
	ldd	r12, Y+13
	ldd	r18, Y+14
	ldd	r23, Y+15
	std	Y+8, r11
	std	Y+9, r10
	std	Y+10, r6
	std	Y+11, r24
	ldd	r13, Y+28
	ldd	r11, Y+29
	ldd	r10, Y+30
	ldd	r6, Y+31
	std	Y+24, r26
	std	Y+25, r25
	std	Y+26, r20
	std	Y+27, r21
	ldd	r24, Y+44
	ldd	r26, Y+45
	ldd	r25, Y+46
	ldd	r20, Y+47
	std	Y+40, r9
	std	Y+41, r22
	std	Y+42, r16
	std	Y+43, r19
	ldd	r21, Y+60
	ldd	r9, Y+61
	ldd	r22, Y+62
	ldd	r16, Y+63
	add	r7, r13
	adc	r12, r11
	adc	r18, r10
	adc	r23, r6
	ldd	r0, Z+12
	add	r7, r0
	ldd	r0, Z+13
	adc	r12, r0
	ldd	r0, Z+14
	adc	r18, r0
	ldd	r0, Z+15
	adc	r23, r0
	eor	r21, r7
	eor	r9, r12
	eor	r22, r18
	eor	r16, r23
	add	r24, r22
	adc	r26, r16
	adc	r25, r21
	adc	r20, r9
	eor	r13, r24
	eor	r11, r26
	eor	r10, r25
	eor	r6, r20
	mul	r13, r27
	mov	r13, r0
	mov	r19, r1
	mul	r11, r27
	or	r19, r0
	mov	r11, r1
	mul	r10, r27
	or	r11, r0
	mov	r10, r1
	mul	r6, r27
	or	r10, r0
	or	r13, r1
	add	r7, r11
	adc	r12, r10
	adc	r18, r13
	adc	r23, r19
	ldd	r0, Z+36
	add	r7, r0
	ldd	r0, Z+37
	adc	r12, r0
	ldd	r0, Z+38
	adc	r18, r0
	ldd	r0, Z+39
	adc	r23, r0
	eor	r22, r7
	eor	r16, r12
	eor	r21, r18
	eor	r9, r23
	add	r24, r16
	adc	r26, r21
	adc	r25, r9
	adc	r20, r22
	eor	r11, r24
	eor	r10, r26
	eor	r13, r25
	eor	r19, r20
	mov	r0, r19
	lsl	r0
	rol	r11
	rol	r10
	rol	r13
	rol	r19
	std	Y+12, r7
	std	Y+13, r12
	std	Y+14, r18
	std	Y+15, r23
	ldd	r6, Y+40
	ldd	r7, Y+41
	ldd	r12, Y+42
	ldd	r18, Y+43
	add	r2, r17
	adc	r3, r14
	adc	r4, r15
	adc	r5, r8
	ldd	r0, Z+20
	add	r2, r0
	ldd	r0, Z+21
	adc	r3, r0
	ldd	r0, Z+22
	adc	r4, r0
	ldd	r0, Z+23
	adc	r5, r0
	eor	r16, r2
	eor	r21, r3
	eor	r9, r4
	eor	r22, r5
	add	r6, r9
	adc	r7, r22
	adc	r12, r16
	adc	r18, r21
	eor	r17, r6
	eor	r14, r7
	eor	r15, r12
	eor	r8, r18
	mul	r17, r27
	mov	r17, r0
	mov	r23, r1
	mul	r14, r27
	or	r23, r0
	mov	r14, r1
	mul	r15, r27
	or	r14, r0
	mov	r15, r1
	mul	r8, r27
	or	r15, r0
	or	r17, r1
	add	r2, r14
	adc	r3, r15
	adc	r4, r17
	adc	r5, r23
	ldd	r0, Z+0
	add	r2, r0
	ldd	r0, Z+1
	adc	r3, r0
	ldd	r0, Z+2
	adc	r4, r0
	ldd	r0, Z+3
	adc	r5, r0
	eor	r9, r2
	eor	r22, r3
	eor	r16, r4
	eor	r21, r5
	add	r6, r22
	adc	r7, r16
	adc	r12, r21
	adc	r18, r9
	eor	r14, r6
	eor	r15, r7
	eor	r17, r12
	eor	r23, r18
	mov	r0, r23
	lsl	r0
	rol	r14
	rol	r15
	rol	r17
	rol	r23
	std	Y+60, r22
	std	Y+61, r16
	std	Y+62, r21
	std	Y+63, r9
	ldd	r8, Y+4
	ldd	r22, Y+5
	ldd	r16, Y+6
	ldd	r21, Y+7
	std	Y+40, r6
	std	Y+41, r7
	std	Y+42, r12
	std	Y+43, r18
	ldd	r9, Y+24
	ldd	r6, Y+25
	ldd	r7, Y+26
	ldd	r12, Y+27
	std	Y+20, r15
	std	Y+21, r17
	std	Y+22, r23
	std	Y+23, r14
	ldd	r18, Y+48
	ldd	r15, Y+49
	ldd	r17, Y+50
	ldd	r23, Y+51
	add	r8, r9
	adc	r22, r6
	adc	r16, r7
	adc	r21, r12
	eor	r18, r8
	eor	r15, r22
	eor	r17, r16
	eor	r23, r21
	add	r24, r17
	adc	r26, r23
	adc	r25, r18
	adc	r20, r15
	eor	r9, r24
	eor	r6, r26
	eor	r7, r25
	eor	r12, r20
	mul	r9, r27
	mov	r9, r0
	mov	r14, r1
	mul	r6, r27
	or	r14, r0
	mov	r6, r1
	mul	r7, r27
	or	r6, r0
	mov	r7, r1
	mul	r12, r27
	or	r7, r0
	or	r9, r1
	add	r8, r6
	adc	r22, r7
	adc	r16, r9
	adc	r21, r14
	ldd	r0, Z+16
	add	r8, r0
	ldd	r0, Z+17
	adc	r22, r0
	ldd	r0, Z+18
	adc	r16, r0
	ldd	r0, Z+19
	adc	r21, r0
	eor	r17, r8
	eor	r23, r22
	eor	r18, r16
	eor	r15, r21
	add	r24, r23
	adc	r26, r18
	adc	r25, r15
	adc	r20, r17
	eor	r6, r24
	eor	r7, r26
	eor	r9, r25
	eor	r14, r20
	mov	r0, r14
	lsl	r0
	rol	r6
	rol	r7
	rol	r9
	rol	r14
	std	Y+44, r24
	std	Y+45, r26
	std	Y+46, r25
	std	Y+47, r20
	ldd	r12, Y+8
	ldd	r24, Y+9
	ldd	r26, Y+10
	ldd	r25, Y+11
	std	Y+24, r7
	std	Y+25, r9
	std	Y+26, r14
	std	Y+27, r6
	ldd	r20, Y+32
	ldd	r7, Y+33
	ldd	r9, Y+34
	ldd	r14, Y+35
	std	Y+4, r8
	std	Y+5, r22
	std	Y+6, r16
	std	Y+7, r21
	ldd	r6, Y+52
	ldd	r8, Y+53
	ldd	r22, Y+54
	ldd	r16, Y+55
	add	r12, r10
	adc	r24, r13
	adc	r26, r19
	adc	r25, r11
	ldd	r0, Z+32
	add	r12, r0
	ldd	r0, Z+33
	adc	r24, r0
	ldd	r0, Z+34
	adc	r26, r0
	ldd	r0, Z+35
	adc	r25, r0
	eor	r6, r12
	eor	r8, r24
	eor	r22, r26
	eor	r16, r25
	add	r20, r22
	adc	r7, r16
	adc	r9, r6
	adc	r14, r8
	eor	r10, r20
	eor	r13, r7
	eor	r19, r9
	eor	r11, r14
	mul	r10, r27
	mov	r10, r0
	mov	r21, r1
	mul	r13, r27
	or	r21, r0
	mov	r13, r1
	mul	r19, r27
	or	r13, r0
	mov	r19, r1
	mul	r11, r27
	or	r19, r0
	or	r10, r1
	add	r12, r13
	adc	r24, r19
	adc	r26, r10
	adc	r25, r21
	ldd	r0, Z+24
	add	r12, r0
	ldd	r0, Z+25
	adc	r24, r0
	ldd	r0, Z+26
	adc	r26, r0
	ldd	r0, Z+27
	adc	r25, r0
	eor	r22, r12
	eor	r16, r24
	eor	r6, r26
	eor	r8, r25
	add	r20, r16
	adc	r7, r6
	adc	r9, r8
	adc	r14, r22
	eor	r13, r20
	eor	r19, r7
	eor	r10, r9
	eor	r21, r14
	mov	r0, r21
	lsl	r0
	rol	r13
	rol	r19
	rol	r10
	rol	r21
	std	Y+28, r19
	std	Y+29, r10
	std	Y+30, r21
	std	Y+31, r13
	ldd	r11, Y+12
	ldd	r19, Y+13
	ldd	r10, Y+14
	ldd	r21, Y+15
	std	Y+8, r12
	std	Y+9, r24
	std	Y+10, r26
	std	Y+11, r25
	ldd	r13, Y+16
	ldd	r12, Y+17
	ldd	r24, Y+18
	ldd	r26, Y+19
	std	Y+52, r16
	std	Y+53, r6
	std	Y+54, r8
	std	Y+55, r22
	ldd	r25, Y+36
	ldd	r16, Y+37
	ldd	r6, Y+38
	ldd	r8, Y+39
	std	Y+48, r23
	std	Y+49, r18
	std	Y+50, r15
	std	Y+51, r17
	ldd	r22, Y+56
	ldd	r23, Y+57
	ldd	r18, Y+58
	ldd	r15, Y+59
	add	r11, r13
	adc	r19, r12
	adc	r10, r24
	adc	r21, r26
	ldd	r0, Z+8
	add	r11, r0
	ldd	r0, Z+9
	adc	r19, r0
	ldd	r0, Z+10
	adc	r10, r0
	ldd	r0, Z+11
	adc	r21, r0
	eor	r22, r11
	eor	r23, r19
	eor	r18, r10
	eor	r15, r21
	add	r25, r18
	adc	r16, r15
	adc	r6, r22
	adc	r8, r23
	eor	r13, r25
	eor	r12, r16
	eor	r24, r6
	eor	r26, r8
	mul	r13, r27
	mov	r13, r0
	mov	r17, r1
	mul	r12, r27
	or	r17, r0
	mov	r12, r1
	mul	r24, r27
	or	r12, r0
	mov	r24, r1
	mul	r26, r27
	or	r24, r0
	or	r13, r1
	add	r11, r12
	adc	r19, r24
	adc	r10, r13
	adc	r21, r17
	eor	r18, r11
	eor	r15, r19
	eor	r22, r10
	eor	r23, r21
	add	r25, r15
	adc	r16, r22
	adc	r6, r23
	adc	r8, r18
	eor	r12, r25
	eor	r24, r16
	eor	r13, r6
	eor	r17, r8
	mov	r0, r17
	lsl	r0
	rol	r12
	rol	r24
	rol	r13
	rol	r17
	std	Y+12, r11
	std	Y+13, r19
	std	Y+14, r10
	std	Y+15, r21
	ldd	r26, Y+48
	ldd	r11, Y+49
	ldd	r19, Y+50
	ldd	r10, Y+51
	add	r2, r24
	adc	r3, r13
	adc	r4, r17
	adc	r5, r12
	ldd	r0, Z+24
	add	r2, r0
	ldd	r0, Z+25
	adc	r3, r0
	ldd	r0, Z+26
	adc	r4, r0
	ldd	r0, Z+27
	adc	r5, r0
	eor	r26, r2
	eor	r11, r3
	eor	r19, r4
	eor	r10, r5
	add	r20, r19
	adc	r7, r10
	adc	r9, r26
	adc	r14, r11
	eor	r24, r20
	eor	r13, r7
	eor	r17, r9
	eor	r12, r14
	mul	r24, r27
	mov	r24, r0
	mov	r21, r1
	mul	r13, r27
	or	r21, r0
	mov	r13, r1
	mul	r17, r27
	or	r13, r0
	mov	r17, r1
	mul	r12, r27
	or	r17, r0
	or	r24, r1
	add	r2, r13
	adc	r3, r17
	adc	r4, r24
	adc	r5, r21
	eor	r19, r2
	eor	r10, r3
	eor	r26, r4
	eor	r11, r5
	add	r20, r10
	adc	r7, r26
	adc	r9, r11
	adc	r14, r19
	eor	r13, r20
	eor	r17, r7
	eor	r24, r9
	eor	r21, r14
	mov	r0, r21
	lsl	r0
	rol	r13
	rol	r17
	rol	r24
	rol	r21
	std	Y+16, r17
	std	Y+17, r24
	std	Y+18, r21
	std	Y+19, r13
	ldd	r12, Y+4
	ldd	r17, Y+5
	ldd	r24, Y+6
	ldd	r21, Y+7
	std	Y+32, r20
	std	Y+33, r7
	std	Y+34, r9
	std	Y+35, r14
	ldd	r13, Y+20
	ldd	r20, Y+21
	ldd	r7, Y+22
	ldd	r9, Y+23
	std	Y+48, r10
	std	Y+49, r26
	std	Y+50, r11
	std	Y+51, r19
	ldd	r14, Y+52
	ldd	r10, Y+53
	ldd	r26, Y+54
	ldd	r11, Y+55
	add	r12, r13
	adc	r17, r20
	adc	r24, r7
	adc	r21, r9
	eor	r14, r12
	eor	r10, r17
	eor	r26, r24
	eor	r11, r21
	add	r25, r26
	adc	r16, r11
	adc	r6, r14
	adc	r8, r10
	eor	r13, r25
	eor	r20, r16
	eor	r7, r6
	eor	r9, r8
	mul	r13, r27
	mov	r13, r0
	mov	r19, r1
	mul	r20, r27
	or	r19, r0
	mov	r20, r1
	mul	r7, r27
	or	r20, r0
	mov	r7, r1
	mul	r9, r27
	or	r7, r0
	or	r13, r1
	add	r12, r20
	adc	r17, r7
	adc	r24, r13
	adc	r21, r19
	ldd	r0, Z+36
	add	r12, r0
	ldd	r0, Z+37
	adc	r17, r0
	ldd	r0, Z+38
	adc	r24, r0
	ldd	r0, Z+39
	adc	r21, r0
	eor	r26, r12
	eor	r11, r17
	eor	r14, r24
	eor	r10, r21
	add	r25, r11
	adc	r16, r14
	adc	r6, r10
	adc	r8, r26
	eor	r20, r25
	eor	r7, r16
	eor	r13, r6
	eor	r19, r8
	mov	r0, r19
	lsl	r0
	rol	r20
	rol	r7
	rol	r13
	rol	r19
	std	Y+36, r25
	std	Y+37, r16
	std	Y+38, r6
	std	Y+39, r8
	ldd	r9, Y+8
	ldd	r25, Y+9
	ldd	r16, Y+10
	ldd	r6, Y+11
	std	Y+52, r11
	std	Y+53, r14
	std	Y+54, r10
	std	Y+55, r26
	ldd	r8, Y+24
	ldd	r11, Y+25
	ldd	r14, Y+26
	ldd	r10, Y+27
	std	Y+4, r12
	std	Y+5, r17
	std	Y+6, r24
	std	Y+7, r21
	ldd	r26, Y+40
	ldd	r12, Y+41
	ldd	r17, Y+42
	ldd	r24, Y+43
	add	r9, r8
	adc	r25, r11
	adc	r16, r14
	adc	r6, r10
	eor	r15, r9
	eor	r22, r25
	eor	r23, r16
	eor	r18, r6
	add	r26, r23
	adc	r12, r18
	adc	r17, r15
	adc	r24, r22
	eor	r8, r26
	eor	r11, r12
	eor	r14, r17
	eor	r10, r24
	mul	r8, r27
	mov	r8, r0
	mov	r21, r1
	mul	r11, r27
	or	r21, r0
	mov	r11, r1
	mul	r14, r27
	or	r11, r0
	mov	r14, r1
	mul	r10, r27
	or	r14, r0
	or	r8, r1
	add	r9, r11
	adc	r25, r14
	adc	r16, r8
	adc	r6, r21
	ldd	r0, Z+12
	add	r9, r0
	ldd	r0, Z+13
	adc	r25, r0
	ldd	r0, Z+14
	adc	r16, r0
	ldd	r0, Z+15
	adc	r6, r0
	eor	r23, r9
	eor	r18, r25
	eor	r15, r16
	eor	r22, r6
	add	r26, r18
	adc	r12, r15
	adc	r17, r22
	adc	r24, r23
	eor	r11, r26
	eor	r14, r12
	eor	r8, r17
	eor	r21, r24
	mov	r0, r21
	lsl	r0
	rol	r11
	rol	r14
	rol	r8
	rol	r21
	std	Y+56, r18
	std	Y+57, r15
	std	Y+58, r22
	std	Y+59, r23
	ldd	r10, Y+12
	ldd	r18, Y+13
	ldd	r15, Y+14
	ldd	r22, Y+15
	std	Y+8, r9
	std	Y+9, r25
	std	Y+10, r16
	std	Y+11, r6
	ldd	r23, Y+28
	ldd	r9, Y+29
	ldd	r25, Y+30
	ldd	r16, Y+31
	std	Y+24, r14
	std	Y+25, r8
	std	Y+26, r21
	std	Y+27, r11
	ldd	r6, Y+44
	ldd	r14, Y+45
	ldd	r8, Y+46
	ldd	r21, Y+47
	std	Y+40, r26
	std	Y+41, r12
	std	Y+42, r17
	std	Y+43, r24
	ldd	r11, Y+60
	ldd	r26, Y+61
	ldd	r12, Y+62
	ldd	r17, Y+63
	add	r10, r23
	adc	r18, r9
	adc	r15, r25
	adc	r22, r16
	ldd	r0, Z+0
	add	r10, r0
	ldd	r0, Z+1
	adc	r18, r0
	ldd	r0, Z+2
	adc	r15, r0
	ldd	r0, Z+3
	adc	r22, r0
	eor	r11, r10
	eor	r26, r18
	eor	r12, r15
	eor	r17, r22
	add	r6, r12
	adc	r14, r17
	adc	r8, r11
	adc	r21, r26
	eor	r23, r6
	eor	r9, r14
	eor	r25, r8
	eor	r16, r21
	mul	r23, r27
	mov	r23, r0
	mov	r24, r1
	mul	r9, r27
	or	r24, r0
	mov	r9, r1
	mul	r25, r27
	or	r9, r0
	mov	r25, r1
	mul	r16, r27
	or	r25, r0
	or	r23, r1
	add	r10, r9
	adc	r18, r25
	adc	r15, r23
	adc	r22, r24
	ldd	r0, Z+32
	add	r10, r0
	ldd	r0, Z+33
	adc	r18, r0
	ldd	r0, Z+34
	adc	r15, r0
	ldd	r0, Z+35
	adc	r22, r0
	eor	r12, r10
	eor	r17, r18
	eor	r11, r15
	eor	r26, r22
	add	r6, r17
	adc	r14, r11
	adc	r8, r26
	adc	r21, r12
	eor	r9, r6
	eor	r25, r14
	eor	r23, r8
	eor	r24, r21
	mov	r0, r24
	lsl	r0
	rol	r9
	rol	r25
	rol	r23
	rol	r24
	std	Y+12, r10
	std	Y+13, r18
	std	Y+14, r15
	std	Y+15, r22
	ldd	r16, Y+40
	ldd	r10, Y+41
	ldd	r18, Y+42
	ldd	r15, Y+43
	add	r2, r7
	adc	r3, r13
	adc	r4, r19
	adc	r5, r20
	eor	r17, r2
	eor	r11, r3
	eor	r26, r4
	eor	r12, r5
	add	r16, r26
	adc	r10, r12
	adc	r18, r17
	adc	r15, r11
	eor	r7, r16
	eor	r13, r10
	eor	r19, r18
	eor	r20, r15
	mul	r7, r27
	mov	r7, r0
	mov	r22, r1
	mul	r13, r27
	or	r22, r0
	mov	r13, r1
	mul	r19, r27
	or	r13, r0
	mov	r19, r1
	mul	r20, r27
	or	r19, r0
	or	r7, r1
	add	r2, r13
	adc	r3, r19
	adc	r4, r7
	adc	r5, r22
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r26, r2
	eor	r12, r3
	eor	r17, r4
	eor	r11, r5
	add	r16, r12
	adc	r10, r17
	adc	r18, r11
	adc	r15, r26
	eor	r13, r16
	eor	r19, r10
	eor	r7, r18
	eor	r22, r15
	mov	r0, r22
	lsl	r0
	rol	r13
	rol	r19
	rol	r7
	rol	r22
	std	Y+60, r12
	std	Y+61, r17
	std	Y+62, r11
	std	Y+63, r26
	ldd	r20, Y+4
	ldd	r12, Y+5
	ldd	r17, Y+6
	ldd	r11, Y+7
	std	Y+40, r16
	std	Y+41, r10
	std	Y+42, r18
	std	Y+43, r15
	ldd	r26, Y+24
	ldd	r16, Y+25
	ldd	r10, Y+26
	ldd	r18, Y+27
	std	Y+20, r19
	std	Y+21, r7
	std	Y+22, r22
	std	Y+23, r13
	ldd	r15, Y+48
	ldd	r19, Y+49
	ldd	r7, Y+50
	ldd	r22, Y+51
	add	r20, r26
	adc	r12, r16
	adc	r17, r10
	adc	r11, r18
	eor	r15, r20
	eor	r19, r12
	eor	r7, r17
	eor	r22, r11
	add	r6, r7
	adc	r14, r22
	adc	r8, r15
	adc	r21, r19
	eor	r26, r6
	eor	r16, r14
	eor	r10, r8
	eor	r18, r21
	mul	r26, r27
	mov	r26, r0
	mov	r13, r1
	mul	r16, r27
	or	r13, r0
	mov	r16, r1
	mul	r10, r27
	or	r16, r0
	mov	r10, r1
	mul	r18, r27
	or	r10, r0
	or	r26, r1
	add	r20, r16
	adc	r12, r10
	adc	r17, r26
	adc	r11, r13
	ldd	r0, Z+28
	add	r20, r0
	ldd	r0, Z+29
	adc	r12, r0
	ldd	r0, Z+30
	adc	r17, r0
	ldd	r0, Z+31
	adc	r11, r0
	eor	r7, r20
	eor	r22, r12
	eor	r15, r17
	eor	r19, r11
	add	r6, r22
	adc	r14, r15
	adc	r8, r19
	adc	r21, r7
	eor	r16, r6
	eor	r10, r14
	eor	r26, r8
	eor	r13, r21
	mov	r0, r13
	lsl	r0
	rol	r16
	rol	r10
	rol	r26
	rol	r13
	std	Y+44, r6
	std	Y+45, r14
	std	Y+46, r8
	std	Y+47, r21
	ldd	r18, Y+8
	ldd	r6, Y+9
	ldd	r14, Y+10
	ldd	r8, Y+11
	std	Y+24, r10
	std	Y+25, r26
	std	Y+26, r13
	std	Y+27, r16
	ldd	r21, Y+32
	ldd	r10, Y+33
	ldd	r26, Y+34
	ldd	r13, Y+35
	std	Y+4, r20
	std	Y+5, r12
	std	Y+6, r17
	std	Y+7, r11
	ldd	r16, Y+52
	ldd	r20, Y+53
	ldd	r12, Y+54
	ldd	r17, Y+55
	add	r18, r25
	adc	r6, r23
	adc	r14, r24
	adc	r8, r9
	ldd	r0, Z+4
	add	r18, r0
	ldd	r0, Z+5
	adc	r6, r0
	ldd	r0, Z+6
	adc	r14, r0
	ldd	r0, Z+7
	adc	r8, r0
	eor	r16, r18
	eor	r20, r6
	eor	r12, r14
	eor	r17, r8
	add	r21, r12
	adc	r10, r17
	adc	r26, r16
	adc	r13, r20
	eor	r25, r21
	eor	r23, r10
	eor	r24, r26
	eor	r9, r13
	mul	r25, r27
	mov	r25, r0
	mov	r11, r1
	mul	r23, r27
	or	r11, r0
	mov	r23, r1
	mul	r24, r27
	or	r23, r0
	mov	r24, r1
	mul	r9, r27
	or	r24, r0
	or	r25, r1
	add	r18, r23
	adc	r6, r24
	adc	r14, r25
	adc	r8, r11
	ldd	r0, Z+16
	add	r18, r0
	ldd	r0, Z+17
	adc	r6, r0
	ldd	r0, Z+18
	adc	r14, r0
	ldd	r0, Z+19
	adc	r8, r0
	eor	r12, r18
	eor	r17, r6
	eor	r16, r14
	eor	r20, r8
	add	r21, r17
	adc	r10, r16
	adc	r26, r20
	adc	r13, r12
	eor	r23, r21
	eor	r24, r10
	eor	r25, r26
	eor	r11, r13
	mov	r0, r11
	lsl	r0
	rol	r23
	rol	r24
	rol	r25
	rol	r11
	std	Y+28, r24
	std	Y+29, r25
	std	Y+30, r11
	std	Y+31, r23
	ldd	r9, Y+12
	ldd	r24, Y+13
	ldd	r25, Y+14
	ldd	r11, Y+15
	std	Y+8, r18
	std	Y+9, r6
	std	Y+10, r14
	std	Y+11, r8
	ldd	r23, Y+16
	ldd	r18, Y+17
	ldd	r6, Y+18
	ldd	r14, Y+19
	std	Y+52, r17
	std	Y+53, r16
	std	Y+54, r20
	std	Y+55, r12
	ldd	r8, Y+36
	ldd	r17, Y+37
	ldd	r16, Y+38
	ldd	r20, Y+39
	std	Y+48, r22
	std	Y+49, r15
	std	Y+50, r19
	std	Y+51, r7
	ldd	r12, Y+56
	ldd	r22, Y+57
	ldd	r15, Y+58
	ldd	r19, Y+59
	add	r9, r23
	adc	r24, r18
	adc	r25, r6
	adc	r11, r14
	eor	r12, r9
	eor	r22, r24
	eor	r15, r25
	eor	r19, r11
	add	r8, r15
	adc	r17, r19
	adc	r16, r12
	adc	r20, r22
	eor	r23, r8
	eor	r18, r17
	eor	r6, r16
	eor	r14, r20
	mul	r23, r27
	mov	r23, r0
	mov	r7, r1
	mul	r18, r27
	or	r7, r0
	mov	r18, r1
	mul	r6, r27
	or	r18, r0
	mov	r6, r1
	mul	r14, r27
	or	r6, r0
	or	r23, r1
	add	r9, r18
	adc	r24, r6
	adc	r25, r23
	adc	r11, r7
	ldd	r0, Z+20
	add	r9, r0
	ldd	r0, Z+21
	adc	r24, r0
	ldd	r0, Z+22
	adc	r25, r0
	ldd	r0, Z+23
	adc	r11, r0
	eor	r15, r9
	eor	r19, r24
	eor	r12, r25
	eor	r22, r11
	add	r8, r19
	adc	r17, r12
	adc	r16, r22
	adc	r20, r15
	eor	r18, r8
	eor	r6, r17
	eor	r23, r16
	eor	r7, r20
	mov	r0, r7
	lsl	r0
	rol	r18
	rol	r6
	rol	r23
	rol	r7
	std	Y+12, r9
	std	Y+13, r24
	std	Y+14, r25
	std	Y+15, r11
	ldd	r14, Y+48
	ldd	r9, Y+49
	ldd	r24, Y+50
	ldd	r25, Y+51
	add	r2, r6
	adc	r3, r23
	adc	r4, r7
	adc	r5, r18
	eor	r14, r2
	eor	r9, r3
	eor	r24, r4
	eor	r25, r5
	add	r21, r24
	adc	r10, r25
	adc	r26, r14
	adc	r13, r9
	eor	r6, r21
	eor	r23, r10
	eor	r7, r26
	eor	r18, r13
	mul	r6, r27
	mov	r6, r0
	mov	r11, r1
	mul	r23, r27
	or	r11, r0
	mov	r23, r1
	mul	r7, r27
	or	r23, r0
	mov	r7, r1
	mul	r18, r27
	or	r7, r0
	or	r6, r1
	add	r2, r23
	adc	r3, r7
	adc	r4, r6
	adc	r5, r11
	ldd	r0, Z+8
	add	r2, r0
	ldd	r0, Z+9
	adc	r3, r0
	ldd	r0, Z+10
	adc	r4, r0
	ldd	r0, Z+11
	adc	r5, r0
	eor	r24, r2
	eor	r25, r3
	eor	r14, r4
	eor	r9, r5
	add	r21, r25
	adc	r10, r14
	adc	r26, r9
	adc	r13, r24
	eor	r23, r21
	eor	r7, r10
	eor	r6, r26
	eor	r11, r13
	mov	r0, r11
	lsl	r0
	rol	r23
	rol	r7
	rol	r6
	rol	r11
	std	Y+16, r7
	std	Y+17, r6
	std	Y+18, r11
	std	Y+19, r23
	ldd	r18, Y+4
	ldd	r7, Y+5
	ldd	r6, Y+6
	ldd	r11, Y+7
	std	Y+32, r21
	std	Y+33, r10
	std	Y+34, r26
	std	Y+35, r13
	ldd	r23, Y+20
	ldd	r21, Y+21
	ldd	r10, Y+22
	ldd	r26, Y+23
	std	Y+48, r25
	std	Y+49, r14
	std	Y+50, r9
	std	Y+51, r24
	ldd	r13, Y+52
	ldd	r25, Y+53
	ldd	r14, Y+54
	ldd	r9, Y+55
	add	r18, r23
	adc	r7, r21
	adc	r6, r10
	adc	r11, r26
	ldd	r0, Z+32
	add	r18, r0
	ldd	r0, Z+33
	adc	r7, r0
	ldd	r0, Z+34
	adc	r6, r0
	ldd	r0, Z+35
	adc	r11, r0
	eor	r13, r18
	eor	r25, r7
	eor	r14, r6
	eor	r9, r11
	add	r8, r14
	adc	r17, r9
	adc	r16, r13
	adc	r20, r25
	eor	r23, r8
	eor	r21, r17
	eor	r10, r16
	eor	r26, r20
	mul	r23, r27
	mov	r23, r0
	mov	r24, r1
	mul	r21, r27
	or	r24, r0
	mov	r21, r1
	mul	r10, r27
	or	r21, r0
	mov	r10, r1
	mul	r26, r27
	or	r10, r0
	or	r23, r1
	add	r18, r21
	adc	r7, r10
	adc	r6, r23
	adc	r11, r24
	ldd	r0, Z+16
	add	r18, r0
	ldd	r0, Z+17
	adc	r7, r0
	ldd	r0, Z+18
	adc	r6, r0
	ldd	r0, Z+19
	adc	r11, r0
	eor	r14, r18
	eor	r9, r7
	eor	r13, r6
	eor	r25, r11
	add	r8, r9
	adc	r17, r13
	adc	r16, r25
	adc	r20, r14
	eor	r21, r8
	eor	r10, r17
	eor	r23, r16
	eor	r24, r20
	mov	r0, r24
	lsl	r0
	rol	r21
	rol	r10
	rol	r23
	rol	r24
	std	Y+36, r8
	std	Y+37, r17
	std	Y+38, r16
	std	Y+39, r20
	ldd	r26, Y+8
	ldd	r8, Y+9
	ldd	r17, Y+10
	ldd	r16, Y+11
	std	Y+52, r9
	std	Y+53, r13
	std	Y+54, r25
	std	Y+55, r14
	ldd	r20, Y+24
	ldd	r9, Y+25
	ldd	r13, Y+26
	ldd	r25, Y+27
	std	Y+4, r18
	std	Y+5, r7
	std	Y+6, r6
	std	Y+7, r11
	ldd	r14, Y+40
	ldd	r18, Y+41
	ldd	r7, Y+42
	ldd	r6, Y+43
	add	r26, r20
	adc	r8, r9
	adc	r17, r13
	adc	r16, r25
	ldd	r0, Z+28
	add	r26, r0
	ldd	r0, Z+29
	adc	r8, r0
	ldd	r0, Z+30
	adc	r17, r0
	ldd	r0, Z+31
	adc	r16, r0
	eor	r19, r26
	eor	r12, r8
	eor	r22, r17
	eor	r15, r16
	add	r14, r22
	adc	r18, r15
	adc	r7, r19
	adc	r6, r12
	eor	r20, r14
	eor	r9, r18
	eor	r13, r7
	eor	r25, r6
	mul	r20, r27
	mov	r20, r0
	mov	r11, r1
	mul	r9, r27
	or	r11, r0
	mov	r9, r1
	mul	r13, r27
	or	r9, r0
	mov	r13, r1
	mul	r25, r27
	or	r13, r0
	or	r20, r1
	add	r26, r9
	adc	r8, r13
	adc	r17, r20
	adc	r16, r11
	ldd	r0, Z+24
	add	r26, r0
	ldd	r0, Z+25
	adc	r8, r0
	ldd	r0, Z+26
	adc	r17, r0
	ldd	r0, Z+27
	adc	r16, r0
	eor	r22, r26
	eor	r15, r8
	eor	r19, r17
	eor	r12, r16
	add	r14, r15
	adc	r18, r19
	adc	r7, r12
	adc	r6, r22
	eor	r9, r14
	eor	r13, r18
	eor	r20, r7
	eor	r11, r6
	mov	r0, r11
	lsl	r0
	rol	r9
	rol	r13
	rol	r20
	rol	r11
	std	Y+56, r15
	std	Y+57, r19
	std	Y+58, r12
	std	Y+59, r22
	ldd	r25, Y+12
	ldd	r15, Y+13
	ldd	r19, Y+14
	ldd	r12, Y+15
	std	Y+8, r26
	std	Y+9, r8
	std	Y+10, r17
	std	Y+11, r16
	ldd	r22, Y+28
	ldd	r26, Y+29
	ldd	r8, Y+30
	ldd	r17, Y+31
	std	Y+24, r13
	std	Y+25, r20
	std	Y+26, r11
	std	Y+27, r9
	ldd	r16, Y+44
	ldd	r13, Y+45
	ldd	r20, Y+46
	ldd	r11, Y+47
	std	Y+40, r14
	std	Y+41, r18
	std	Y+42, r7
	std	Y+43, r6
	ldd	r9, Y+60
	ldd	r14, Y+61
	ldd	r18, Y+62
	ldd	r7, Y+63
	add	r25, r22
	adc	r15, r26
	adc	r19, r8
	adc	r12, r17
	ldd	r0, Z+4
	add	r25, r0
	ldd	r0, Z+5
	adc	r15, r0
	ldd	r0, Z+6
	adc	r19, r0
	ldd	r0, Z+7
	adc	r12, r0
	eor	r9, r25
	eor	r14, r15
	eor	r18, r19
	eor	r7, r12
	add	r16, r18
	adc	r13, r7
	adc	r20, r9
	adc	r11, r14
	eor	r22, r16
	eor	r26, r13
	eor	r8, r20
	eor	r17, r11
	mul	r22, r27
	mov	r22, r0
	mov	r6, r1
	mul	r26, r27
	or	r6, r0
	mov	r26, r1
	mul	r8, r27
	or	r26, r0
	mov	r8, r1
	mul	r17, r27
	or	r8, r0
	or	r22, r1
	add	r25, r26
	adc	r15, r8
	adc	r19, r22
	adc	r12, r6
	ldd	r0, Z+20
	add	r25, r0
	ldd	r0, Z+21
	adc	r15, r0
	ldd	r0, Z+22
	adc	r19, r0
	ldd	r0, Z+23
	adc	r12, r0
	eor	r18, r25
	eor	r7, r15
	eor	r9, r19
	eor	r14, r12
	add	r16, r7
	adc	r13, r9
	adc	r20, r14
	adc	r11, r18
	eor	r26, r16
	eor	r8, r13
	eor	r22, r20
	eor	r6, r11
	mov	r0, r6
	lsl	r0
	rol	r26
	rol	r8
	rol	r22
	rol	r6
	std	Y+12, r25
	std	Y+13, r15
	std	Y+14, r19
	std	Y+15, r12
	ldd	r17, Y+40
	ldd	r25, Y+41
	ldd	r15, Y+42
	ldd	r19, Y+43
	add	r2, r10
	adc	r3, r23
	adc	r4, r24
	adc	r5, r21
	eor	r7, r2
	eor	r9, r3
	eor	r14, r4
	eor	r18, r5
	add	r17, r14
	adc	r25, r18
	adc	r15, r7
	adc	r19, r9
	eor	r10, r17
	eor	r23, r25
	eor	r24, r15
	eor	r21, r19
	mul	r10, r27
	mov	r10, r0
	mov	r12, r1
	mul	r23, r27
	or	r12, r0
	mov	r23, r1
	mul	r24, r27
	or	r23, r0
	mov	r24, r1
	mul	r21, r27
	or	r24, r0
	or	r10, r1
	add	r2, r23
	adc	r3, r24
	adc	r4, r10
	adc	r5, r12
	eor	r14, r2
	eor	r18, r3
	eor	r7, r4
	eor	r9, r5
	add	r17, r18
	adc	r25, r7
	adc	r15, r9
	adc	r19, r14
	eor	r23, r17
	eor	r24, r25
	eor	r10, r15
	eor	r12, r19
	mov	r0, r12
	lsl	r0
	rol	r23
	rol	r24
	rol	r10
	rol	r12
	std	Y+60, r18
	std	Y+61, r7
	std	Y+62, r9
	std	Y+63, r14
	ldd	r21, Y+4
	ldd	r18, Y+5
	ldd	r7, Y+6
	ldd	r9, Y+7
	std	Y+40, r17
	std	Y+41, r25
	std	Y+42, r15
	std	Y+43, r19
	ldd	r14, Y+24
	ldd	r17, Y+25
	ldd	r25, Y+26
	ldd	r15, Y+27
	std	Y+20, r24
	std	Y+21, r10
	std	Y+22, r12
	std	Y+23, r23
	ldd	r19, Y+48
	ldd	r24, Y+49
	ldd	r10, Y+50
	ldd	r12, Y+51
	add	r21, r14
	adc	r18, r17
	adc	r7, r25
	adc	r9, r15
	ldd	r0, Z+36
	add	r21, r0
	ldd	r0, Z+37
	adc	r18, r0
	ldd	r0, Z+38
	adc	r7, r0
	ldd	r0, Z+39
	adc	r9, r0
	eor	r19, r21
	eor	r24, r18
	eor	r10, r7
	eor	r12, r9
	add	r16, r10
	adc	r13, r12
	adc	r20, r19
	adc	r11, r24
	eor	r14, r16
	eor	r17, r13
	eor	r25, r20
	eor	r15, r11
	mul	r14, r27
	mov	r14, r0
	mov	r23, r1
	mul	r17, r27
	or	r23, r0
	mov	r17, r1
	mul	r25, r27
	or	r17, r0
	mov	r25, r1
	mul	r15, r27
	or	r25, r0
	or	r14, r1
	add	r21, r17
	adc	r18, r25
	adc	r7, r14
	adc	r9, r23
	eor	r10, r21
	eor	r12, r18
	eor	r19, r7
	eor	r24, r9
	add	r16, r12
	adc	r13, r19
	adc	r20, r24
	adc	r11, r10
	eor	r17, r16
	eor	r25, r13
	eor	r14, r20
	eor	r23, r11
	mov	r0, r23
	lsl	r0
	rol	r17
	rol	r25
	rol	r14
	rol	r23
	std	Y+48, r12
	std	Y+49, r19
	std	Y+50, r24
	std	Y+51, r10
	ldd	r15, Y+8
	ldd	r12, Y+9
	ldd	r19, Y+10
	ldd	r24, Y+11
	std	Y+44, r16
	std	Y+45, r13
	std	Y+46, r20
	std	Y+47, r11
	ldd	r10, Y+32
	ldd	r16, Y+33
	ldd	r13, Y+34
	ldd	r20, Y+35
	std	Y+24, r25
	std	Y+25, r14
	std	Y+26, r23
	std	Y+27, r17
	ldd	r11, Y+52
	ldd	r25, Y+53
	ldd	r14, Y+54
	ldd	r23, Y+55
	add	r15, r8
	adc	r12, r22
	adc	r19, r6
	adc	r24, r26
	ldd	r0, Z+12
	add	r15, r0
	ldd	r0, Z+13
	adc	r12, r0
	ldd	r0, Z+14
	adc	r19, r0
	ldd	r0, Z+15
	adc	r24, r0
	eor	r11, r15
	eor	r25, r12
	eor	r14, r19
	eor	r23, r24
	add	r10, r14
	adc	r16, r23
	adc	r13, r11
	adc	r20, r25
	eor	r8, r10
	eor	r22, r16
	eor	r6, r13
	eor	r26, r20
	mul	r8, r27
	mov	r8, r0
	mov	r17, r1
	mul	r22, r27
	or	r17, r0
	mov	r22, r1
	mul	r6, r27
	or	r22, r0
	mov	r6, r1
	mul	r26, r27
	or	r6, r0
	or	r8, r1
	add	r15, r22
	adc	r12, r6
	adc	r19, r8
	adc	r24, r17
	eor	r14, r15
	eor	r23, r12
	eor	r11, r19
	eor	r25, r24
	add	r10, r23
	adc	r16, r11
	adc	r13, r25
	adc	r20, r14
	eor	r22, r10
	eor	r6, r16
	eor	r8, r13
	eor	r17, r20
	mov	r0, r17
	lsl	r0
	rol	r22
	rol	r6
	rol	r8
	rol	r17
	std	Y+52, r23
	std	Y+53, r11
	std	Y+54, r25
	std	Y+55, r14
	ldd	r26, Y+12
	ldd	r23, Y+13
	ldd	r11, Y+14
	ldd	r25, Y+15
	std	Y+32, r10
	std	Y+33, r16
	std	Y+34, r13
	std	Y+35, r20
	ldd	r14, Y+16
	ldd	r10, Y+17
	ldd	r16, Y+18
	ldd	r13, Y+19
	std	Y+28, r6
	std	Y+29, r8
	std	Y+30, r17
	std	Y+31, r22
	ldd	r20, Y+36
	ldd	r6, Y+37
	ldd	r8, Y+38
	ldd	r17, Y+39
	std	Y+8, r15
	std	Y+9, r12
	std	Y+10, r19
	std	Y+11, r24
	ldd	r22, Y+56
	ldd	r15, Y+57
	ldd	r12, Y+58
	ldd	r19, Y+59
	add	r26, r14
	adc	r23, r10
	adc	r11, r16
	adc	r25, r13
	eor	r22, r26
	eor	r15, r23
	eor	r12, r11
	eor	r19, r25
	add	r20, r12
	adc	r6, r19
	adc	r8, r22
	adc	r17, r15
	eor	r14, r20
	eor	r10, r6
	eor	r16, r8
	eor	r13, r17
	mul	r14, r27
	mov	r14, r0
	mov	r24, r1
	mul	r10, r27
	or	r24, r0
	mov	r10, r1
	mul	r16, r27
	or	r10, r0
	mov	r16, r1
	mul	r13, r27
	or	r16, r0
	or	r14, r1
	add	r26, r10
	adc	r23, r16
	adc	r11, r14
	adc	r25, r24
	ldd	r0, Z+0
	add	r26, r0
	ldd	r0, Z+1
	adc	r23, r0
	ldd	r0, Z+2
	adc	r11, r0
	ldd	r0, Z+3
	adc	r25, r0
	eor	r12, r26
	eor	r19, r23
	eor	r22, r11
	eor	r15, r25
	add	r20, r19
	adc	r6, r22
	adc	r8, r15
	adc	r17, r12
	eor	r10, r20
	eor	r16, r6
	eor	r14, r8
	eor	r24, r17
	mov	r0, r24
	lsl	r0
	rol	r10
	rol	r16
	rol	r14
	rol	r24
	pop	r31
	pop	r30
	ldi	r27, 71
	eor	r27, r2
	ldd	r0, Y+32
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 230
	eor	r27, r3
	ldd	r0, Y+33
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 8
	eor	r27, r4
	ldd	r0, Y+34
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 107
	eor	r27, r5
	ldd	r0, Y+35
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 133
	eor	r27, r21
	eor	r27, r20
	st	Z+, r27
	ldi	r27, 174
	eor	r27, r18
	eor	r27, r6
	st	Z+, r27
	ldi	r27, 103
	eor	r27, r7
	eor	r27, r8
	st	Z+, r27
	ldi	r27, 187
	eor	r27, r9
	eor	r27, r17
	st	Z+, r27
	ldi	r27, 114
	ldd	r0, Y+8
	eor	r27, r0
	ldd	r0, Y+40
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 243
	ldd	r0, Y+9
	eor	r27, r0
	ldd	r0, Y+41
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 110
	ldd	r0, Y+10
	eor	r27, r0
	ldd	r0, Y+42
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 60
	ldd	r0, Y+11
	eor	r27, r0
	ldd	r0, Y+43
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 58
	eor	r27, r26
	ldd	r0, Y+44
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 245
	eor	r27, r23
	ldd	r0, Y+45
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 79
	eor	r27, r11
	ldd	r0, Y+46
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 165
	eor	r27, r25
	ldd	r0, Y+47
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 127
	eor	r27, r16
	ldd	r0, Y+48
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 82
	eor	r27, r14
	ldd	r0, Y+49
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 14
	eor	r27, r24
	ldd	r0, Y+50
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 81
	eor	r27, r10
	ldd	r0, Y+51
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 140
	ldd	r0, Y+20
	eor	r27, r0
	ldd	r0, Y+52
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 104
	ldd	r0, Y+21
	eor	r27, r0
	ldd	r0, Y+53
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 5
	ldd	r0, Y+22
	eor	r27, r0
	ldd	r0, Y+54
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 155
	ldd	r0, Y+23
	eor	r27, r0
	ldd	r0, Y+55
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 171
	ldd	r0, Y+24
	eor	r27, r0
	eor	r27, r19
	st	Z+, r27
	ldi	r27, 217
	ldd	r0, Y+25
	eor	r27, r0
	eor	r27, r22
	st	Z+, r27
	ldi	r27, 131
	ldd	r0, Y+26
	eor	r27, r0
	eor	r27, r15
	st	Z+, r27
	ldi	r27, 31
	ldd	r0, Y+27
	eor	r27, r0
	eor	r27, r12
	st	Z+, r27
	ldi	r27, 25
	ldd	r0, Y+28
	eor	r27, r0
	ldd	r0, Y+60
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 205
	ldd	r0, Y+29
	eor	r27, r0
	ldd	r0, Y+61
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 224
	ldd	r0, Y+30
	eor	r27, r0
	ldd	r0, Y+62
	eor	r27, r0
	st	Z+, r27
	ldi	r27, 91
	ldd	r0, Y+31
	eor	r27, r0
	ldd	r0, Y+63
	eor	r27, r0
	st	Z+, r27
	pop	r29
	pop	r28
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	pop	r3
	pop	r2
	clr	r1

	;NO_APP
	ret
.Lfunc_end49:
	.size	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4tail, .Lfunc_end49-_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme4hash3avr4tail

	.section	.text._RNvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4sort,"ax",@progbits
	.p2align	1
	.type	_RNvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4sort,@function
_RNvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4sort:
	push	r4
	push	r5
	push	r6
	push	r7
	push	r8
	push	r9
	push	r10
	push	r11
	push	r12
	push	r13
	push	r14
	push	r15
	push	r16
	push	r17
	lsl	r22
	rol	r23
	add	r22, r24
	adc	r23, r25
	movw	r12, r20
	movw	r30, r20
	adiw	r30, 2
	movw	r8, r30
	ldi	r26, 0
	ldi	r27, 0
	ldi	r20, 3
	movw	r6, r26
	movw	r30, r24
.LBB50_1:
	movw	r16, r26
	ld	r14, Z+
	ld	r15, Z+
	cp	r16, r18
	cpc	r17, r19
	brne	.LBB50_2
	rjmp	.LBB50_11
.LBB50_2:
	movw	r26, r30
	muls	r17, r20
	mov	r21, r0
	clr	r1
	mul	r16, r20
	mov	r30, r1
	clr	r1
	cp	r16, r1
	cpc	r17, r1
	breq	.LBB50_7
	movw	r10, r26
	movw	r24, r6
	movw	r26, r8
.LBB50_4:
	movw	r4, r26
	movw	r30, r26
	sbiw	r30, 5
	ld	r26, Z
	ldd	r27, Z+1
	cp	r14, r26
	cpc	r15, r27
	brsh	.LBB50_8
	movw	r30, r4
	sbiw	r30, 2
	std	Z+1, r27
	st	Z, r26
	movw	r30, r4
	movw	r26, r30
	sbiw	r26, 3
	ld	r21, X
	st	Z, r21
	adiw	r24, 3
	cp	r24, r1
	cpc	r25, r1
	brne	.LBB50_4
	movw	r24, r12
	rjmp	.LBB50_9
.LBB50_7:
	add	r30, r21
	clr	r31
	mov	r31, r30
	clr	r30
	mov	r10, r0
	clr	r11
	or	r10, r30
	or	r11, r31
	movw	r24, r12
	add	r10, r24
	adc	r11, r25
	movw	r24, r10
	movw	r10, r26
	rjmp	.LBB50_9
.LBB50_8:
	movw	r24, r4
	sbiw	r24, 2
.LBB50_9:
	movw	r26, r16
	adiw	r26, 1
	movw	r30, r24
	std	Z+1, r15
	st	Z, r14
	std	Z+2, r16
	movw	r24, r6
	sbiw	r24, 3
	movw	r6, r24
	movw	r24, r8
	adiw	r24, 3
	movw	r8, r24
	cp	r10, r22
	cpc	r11, r23
	movw	r30, r10
	breq	.LBB50_10
	rjmp	.LBB50_1
.LBB50_10:
	pop	r17
	pop	r16
	pop	r15
	pop	r14
	pop	r13
	pop	r12
	pop	r11
	pop	r10
	pop	r9
	pop	r8
	pop	r7
	pop	r6
	pop	r5
	pop	r4
	ret
.LBB50_11:
	ldi	r24, 0
	ldi	r25, 0
	movw	r22, r18
	movw	r20, r18
	call	_RNvNtNtCs7DjR87V1CM3_4core5slice5index16slice_index_fail
.Lfunc_end50:
	.size	_RNvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4sort, .Lfunc_end50-_RNvNtNtNtCs1uBI3xg6pgG_14mumhors_scheme6bitmap6select8one_pass4sort

	; Declaring this symbol tells the CRT that it should
	;copy all variables from program memory to RAM on startup
	.globl	__do_copy_data
	; Declaring this symbol tells the CRT that it should
	;clear the zeroed data section on startup
	.globl	__do_clear_bss
	.type	_RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0,@object
	.section	.bss._RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0,"aw",@nobits
_RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0:
	.short	0
	.size	_RNvCsetabfk05V8c_7library14STATE_CHECKSUM.0, 2

	.type	anon.31972e2f1c994dc0a716c10a00e429ff.9,@object
	.section	.rodata.anon.31972e2f1c994dc0a716c10a00e429ff.9,"a",@progbits
anon.31972e2f1c994dc0a716c10a00e429ff.9:
	.byte	4
	.size	anon.31972e2f1c994dc0a716c10a00e429ff.9, 1

	.type	_RNvCsetabfk05V8c_7library5STATE,@object
	.section	.bss._RNvCsetabfk05V8c_7library5STATE,"aw",@nobits
_RNvCsetabfk05V8c_7library5STATE:
	.zero	1
	.zero	243
	.zero	6
	.size	_RNvCsetabfk05V8c_7library5STATE, 250

	.type	_RNvCsetabfk05V8c_7library7IS_BUSY,@object
	.section	.bss._RNvCsetabfk05V8c_7library7IS_BUSY,"aw",@nobits
_RNvCsetabfk05V8c_7library7IS_BUSY:
	.zero	1
	.size	_RNvCsetabfk05V8c_7library7IS_BUSY, 1

	.type	anon.31972e2f1c994dc0a716c10a00e429ff.30,@object
	.section	.rodata.anon.31972e2f1c994dc0a716c10a00e429ff.30,"a",@progbits
anon.31972e2f1c994dc0a716c10a00e429ff.30:
	.byte	1
	.size	anon.31972e2f1c994dc0a716c10a00e429ff.30, 1

	.type	anon.31972e2f1c994dc0a716c10a00e429ff.46,@object
	.section	.rodata.anon.31972e2f1c994dc0a716c10a00e429ff.46,"a",@progbits
anon.31972e2f1c994dc0a716c10a00e429ff.46:
	.byte	3
	.size	anon.31972e2f1c994dc0a716c10a00e429ff.46, 1

	.type	anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16,@object
	.section	.rodata.cst32,"aM",@progbits,32
anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16:
	.ascii	"g\346\tj\205\256g\273r\363n<:\365O\245\177R\016Q\214h\005\233\253\331\203\037\031\315\340["
	.size	anon.a42c0cf7b4f790aa96a8ba0d512ce6bc.16, 32

	.type	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup13ONES_IN_FLASH,@object
	.section	.progmem.gcc_mumhors,"a",@progbits
	.p2align	8, 0x0
_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup13ONES_IN_FLASH:
	.ascii	"\000\001\001\002\001\002\002\003\001\002\002\003\002\003\003\004\001\002\002\003\002\003\003\004\002\003\003\004\003\004\004\005\001\002\002\003\002\003\003\004\002\003\003\004\003\004\004\005\002\003\003\004\003\004\004\005\003\004\004\005\004\005\005\006\001\002\002\003\002\003\003\004\002\003\003\004\003\004\004\005\002\003\003\004\003\004\004\005\003\004\004\005\004\005\005\006\002\003\003\004\003\004\004\005\003\004\004\005\004\005\005\006\003\004\004\005\004\005\005\006\004\005\005\006\005\006\006\007\001\002\002\003\002\003\003\004\002\003\003\004\003\004\004\005\002\003\003\004\003\004\004\005\003\004\004\005\004\005\005\006\002\003\003\004\003\004\004\005\003\004\004\005\004\005\005\006\003\004\004\005\004\005\005\006\004\005\005\006\005\006\006\007\002\003\003\004\003\004\004\005\003\004\004\005\004\005\005\006\003\004\004\005\004\005\005\006\004\005\005\006\005\006\006\007\003\004\004\005\004\005\005\006\004\005\005\006\005\006\006\007\004\005\005\006\005\006\006\007\005\006\006\007\006\007\007\b"
	.size	_RNvNtNtCs1uBI3xg6pgG_14mumhors_scheme3avr6lookup13ONES_IN_FLASH, 256

	.ident	"rustc version 1.96.0 (ac68faa20 2026-05-25) (built from a source tarball)"
#endif
