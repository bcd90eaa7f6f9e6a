//! The limits on parameters, and the sizes that follow from them.

use mumhors_scheme::{Params, ParamsError};

#[test]
fn each_limit_is_exact() {
    assert!(Params::new(8, 4, 1, 1).is_ok());
    assert!(Params::new(65536, 32768, 256, u32::MAX.into()).is_ok());
    for (t, nearest) in [(0, 8), (4, 8), (600, 512), (1000, 1024), (1 << 17, 65536), (!0, 65536)] {
        assert_eq!(Params::new(t, 1, 1, 1), Err(ParamsError::T { nearest }));
    }
    for k in [0, 5, (1 << 32) + 1] {
        assert_eq!(Params::new(8, k, 1, 1), Err(ParamsError::K { most: 4 }));
    }
    for rt in [0, 257] {
        assert_eq!(Params::new(8, 1, rt, 999), Err(ParamsError::Rt));
    }
    assert_eq!(Params::new(8, 1, 3, 2), Err(ParamsError::RtAboveRows { rows: 2 }));
    for rows in [0, 1 << 32] {
        assert_eq!(Params::new(8, 1, 1, rows), Err(ParamsError::Rows));
    }
}

#[test]
fn for_messages_takes_the_fewest_rows_that_suffice() {
    for messages in 2..500 {
        let params = Params::for_messages(64, 7, 1, messages).unwrap();
        let one_fewer = Params::new(64, 7, 1, u64::from(params.rows()) - 1).unwrap();
        assert!(one_fewer.capacity() < messages && messages <= params.capacity());
    }
    assert_eq!(Params::for_messages(64, 7, 9, 1).unwrap().rows(), 9);

    let most = Params::new(8, 4, 1, u32::MAX.into()).unwrap().capacity();
    assert_eq!(Params::for_messages(8, 4, 1, most).unwrap().rows(), u32::MAX);
    for messages in [0, most + 1, u64::MAX] {
        assert_eq!(Params::for_messages(8, 4, 1, messages), Err(ParamsError::Messages { most }));
    }
}

#[test]
fn sizes_at_the_papers_setting() {
    let params = Params::for_messages(1024, 25, 11, 1 << 20).unwrap();
    assert_eq!(params.signature_bytes(), 804);
    assert_eq!(params.bitmap_bytes(), (11 * (1024 + 10 + 15u32)).div_ceil(8));
    assert_eq!(params.public_key_bytes(), 25_601 * 1024 * 32);
}
